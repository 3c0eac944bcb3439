#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,140,20,0,'n0'),(20,170,20,0,'n1'),(30,150,10,3,'n2'),(40,110,15,1,'n3'),(50,120,5,4,'n4'),(60,NULL,10,4,'n5'),(70,100,20,1,'n6'),(80,NULL,15,1,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE qty IN (3, 4, 2) LOCK IN SHARE MODE;
#> plan item ALL (Using where)
#> row ["30","150","10","3","n2"]
#> row ["50","120","5","4","n4"]
#> row ["60",null,"10","4","n5"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (supremum pseudo-record)
