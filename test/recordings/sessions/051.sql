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
INSERT INTO item VALUES (10,130,5,0,'n0'),(20,NULL,5,2,'n1'),(30,110,5,0,'n2'),(40,100,5,0,'n3'),(50,120,NULL,2,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 30)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 40)
SELECT * FROM item WHERE shelf = 7 FOR UPDATE;
#> plan item ref idx_shelf
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 9000;
#> plan item range idx_shelf (Using where)
#> + A item IX
-- session B
INSERT INTO item VALUES (11,101,5,4,'new'),(0,121,5,0,'new');
-- session A
UPDATE item SET qty = qty + 1 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> waits
#> + A item.idx_shelf X,REC_NOT_GAP (5, 0) WAITING
#> + B item.idx_shelf X,REC_NOT_GAP (5, 0)
