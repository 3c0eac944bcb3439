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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,120,5,1,'n1'),(30,NULL,10,4,'n2'),(40,130,10,0,'n3'),(50,100,5,4,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["10","140","5","4","n0"]
#> row ["20","120","5","1","n1"]
#> row ["50","100","5","4","n4"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 50)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> waits
#> + A item IX
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10) WAITING
-- session B
INSERT INTO item VALUES (32,1,5,0,'new');
