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
INSERT INTO item VALUES (10,120,30,0,'n0'),(20,150,30,4,'n1'),(30,210,10,3,'n2'),(40,110,15,3,'n3'),(50,NULL,5,1,'n4'),(60,160,5,2,'n5'),(70,190,30,3,'n6'),(80,100,30,0,'n7'),(90,170,15,4,'n8'),(100,140,15,2,'n9'),(110,NULL,10,4,'n10'),(120,200,30,1,'n11');

-- session A
BEGIN;
SELECT * FROM item WHERE qty >= 0 AND qty < 4 ORDER BY id LIMIT 3 LOCK IN SHARE MODE;
#> plan item index PRIMARY (Using where)
#> row ["10","120","30","0","n0"]
#> row ["30","210","10","3","n2"]
#> row ["40","110","15","3","n3"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
