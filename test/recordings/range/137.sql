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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,150,30,3,'n1'),(30,NULL,25,1,'n2'),(40,100,20,0,'n3'),(50,NULL,30,1,'n4'),(60,110,20,2,'n5'),(70,180,NULL,1,'n6'),(80,160,10,0,'n7'),(90,120,20,0,'n8'),(100,210,15,4,'n9'),(110,190,30,2,'n10'),(120,170,15,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE shelf >= 10 AND shelf <= 20;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 80)
#> + A item.idx_shelf X,REC_NOT_GAP (15, 100)
#> + A item.idx_shelf X,REC_NOT_GAP (15, 120)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 40)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 60)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 90)
