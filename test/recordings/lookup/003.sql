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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,160,5,1,'n1'),(30,190,30,4,'n2'),(40,200,15,0,'n3'),(50,120,10,3,'n4'),(60,140,15,2,'n5'),(70,110,5,4,'n6'),(80,170,NULL,3,'n7'),(90,NULL,20,0,'n8'),(100,210,25,3,'n9'),(110,130,20,0,'n10'),(120,150,15,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT shelf FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf (Using index)
#> row ["5"]
#> row ["5"]
#> row ["5"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 70)
