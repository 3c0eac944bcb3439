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
INSERT INTO item VALUES (10,120,30,4,'n0'),(20,210,20,4,'n1'),(30,130,30,3,'n2'),(40,180,NULL,1,'n3'),(50,110,30,4,'n4'),(60,150,5,3,'n5'),(70,160,15,2,'n6'),(80,200,25,0,'n7'),(90,190,15,3,'n8'),(100,100,15,4,'n9'),(110,NULL,NULL,0,'n10'),(120,170,30,2,'n11');

-- session A
BEGIN;
UPDATE item FORCE INDEX (PRIMARY) SET qty = qty + 1 WHERE id <= 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
