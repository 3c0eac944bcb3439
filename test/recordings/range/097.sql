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
INSERT INTO item VALUES (10,210,10,4,'n0'),(20,160,NULL,4,'n1'),(30,120,10,3,'n2'),(40,100,15,0,'n3'),(50,170,15,2,'n4'),(60,NULL,15,0,'n5'),(70,140,10,1,'n6'),(80,200,15,4,'n7'),(90,110,5,2,'n8'),(100,130,20,2,'n9'),(110,180,15,2,'n10'),(120,150,10,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id > 90;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
