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
INSERT INTO item VALUES (10,100,30,2,'n0'),(20,NULL,15,3,'n1'),(30,180,10,4,'n2'),(40,120,NULL,2,'n3'),(50,210,10,2,'n4'),(60,160,NULL,2,'n5'),(70,190,5,0,'n6'),(80,200,5,3,'n7'),(90,140,5,2,'n8'),(100,110,20,2,'n9'),(110,130,15,2,'n10'),(120,150,25,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf >= 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 50)
#> + A item.idx_shelf X,REC_NOT_GAP (15, 110)
#> + A item.idx_shelf X,REC_NOT_GAP (15, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 100)
#> + A item.idx_shelf X,REC_NOT_GAP (25, 120)
#> + A item.idx_shelf X,REC_NOT_GAP (30, 10)
