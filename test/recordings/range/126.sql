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
INSERT INTO item VALUES (10,190,5,1,'n0'),(20,210,25,0,'n1'),(30,180,NULL,2,'n2'),(40,200,25,4,'n3'),(50,110,NULL,0,'n4'),(60,160,NULL,0,'n5'),(70,170,10,0,'n6'),(80,100,30,1,'n7'),(90,130,10,2,'n8'),(100,140,NULL,4,'n9'),(110,120,20,0,'n10'),(120,150,30,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id IN (48, 120);
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
