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
INSERT INTO item VALUES (10,NULL,25,3,'n0'),(20,110,10,2,'n1'),(30,160,15,1,'n2'),(40,120,NULL,3,'n3'),(50,200,5,0,'n4'),(60,190,5,1,'n5'),(70,140,10,0,'n6'),(80,170,25,1,'n7'),(90,100,30,1,'n8'),(100,210,5,2,'n9'),(110,150,20,3,'n10'),(120,180,NULL,2,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id <= 41;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X,GAP (50)
