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
INSERT INTO item VALUES (10,170,15,4,'n0'),(20,160,10,0,'n1'),(30,140,25,0,'n2'),(40,200,5,0,'n3'),(50,130,20,1,'n4'),(60,180,10,3,'n5'),(70,210,NULL,3,'n6'),(80,100,30,1,'n7'),(90,190,15,3,'n8'),(100,150,10,3,'n9'),(110,110,30,2,'n10'),(120,NULL,5,4,'n11');

-- session A
BEGIN;
SELECT id FROM item WHERE shelf IS NOT NULL AND qty < 3 LOCK IN SHARE MODE;
#> plan item ALL (Using where)
#> row ["20"]
#> row ["30"]
#> row ["40"]
#> row ["50"]
#> row ["80"]
#> row ["110"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (100)
#> + A item.PRIMARY S (110)
#> + A item.PRIMARY S (120)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (90)
#> + A item.PRIMARY S (supremum pseudo-record)
