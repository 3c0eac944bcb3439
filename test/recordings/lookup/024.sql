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
INSERT INTO item VALUES (10,180,25,2,'n0'),(20,110,30,1,'n1'),(30,160,30,0,'n2'),(40,120,20,1,'n3'),(50,150,15,3,'n4'),(60,100,15,2,'n5'),(70,190,5,4,'n6'),(80,140,20,0,'n7'),(90,170,10,4,'n8'),(100,NULL,15,3,'n9'),(110,130,5,3,'n10'),(120,210,30,1,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 60;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
