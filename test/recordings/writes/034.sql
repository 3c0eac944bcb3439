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
INSERT INTO item VALUES (10,210,5,3,'n0'),(20,190,30,3,'n1'),(30,200,15,0,'n2'),(40,110,30,3,'n3'),(50,180,20,1,'n4'),(60,160,10,4,'n5'),(70,120,20,3,'n6'),(80,150,5,1,'n7'),(90,100,30,3,'n8'),(100,170,10,3,'n9'),(110,130,NULL,2,'n10'),(120,140,15,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 15;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (15, 120)
#> + A item.idx_shelf X,REC_NOT_GAP (15, 30)
