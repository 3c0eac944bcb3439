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
INSERT INTO item VALUES (10,210,30,1,'n0'),(20,170,25,1,'n1'),(30,NULL,30,4,'n2'),(40,160,5,3,'n3'),(50,100,10,0,'n4'),(60,150,NULL,0,'n5'),(70,120,5,4,'n6'),(80,130,10,3,'n7'),(90,110,5,3,'n8'),(100,200,20,2,'n9'),(110,190,15,1,'n10'),(120,180,20,3,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 180;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.uk_code X,REC_NOT_GAP (180, 120)
DELETE FROM item WHERE code = 170;
#> plan item range uk_code (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (170, 20)
