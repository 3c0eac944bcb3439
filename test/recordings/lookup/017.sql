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
INSERT INTO item VALUES (10,170,20,0,'n0'),(20,190,NULL,2,'n1'),(30,150,15,2,'n2'),(40,210,25,3,'n3'),(50,110,5,2,'n4'),(60,200,15,2,'n5'),(70,140,25,4,'n6'),(80,160,20,2,'n7'),(90,100,5,4,'n8'),(100,180,25,0,'n9'),(110,NULL,20,3,'n10'),(120,130,15,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT shelf FROM item WHERE shelf = 20 FOR UPDATE;
#> plan item ref idx_shelf (Using index)
#> row ["20"]
#> row ["20"]
#> row ["20"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 110)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 80)
