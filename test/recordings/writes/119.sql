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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,100,5,0,'n1'),(30,130,5,1,'n2'),(40,140,10,4,'n3'),(50,110,5,1,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (20,NULL,10,4,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
SELECT * FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["20","100","5","1","n1"]
#> row ["30","130","5","1","n2"]
#> row ["50","110","5","1","n4"]
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 50)
