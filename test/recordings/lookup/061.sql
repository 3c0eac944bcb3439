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
INSERT INTO item VALUES (10,NULL,15,0,'n0'),(20,160,10,2,'n1'),(30,140,20,3,'n2'),(40,100,10,3,'n3'),(50,210,20,4,'n4'),(60,120,25,2,'n5'),(70,190,NULL,0,'n6'),(80,180,30,2,'n7'),(90,150,25,1,'n8'),(100,110,5,1,'n9'),(110,170,10,3,'n10'),(120,200,25,1,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 9;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (10)
