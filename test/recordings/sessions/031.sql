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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,110,5,0,'n1'),(30,140,10,4,'n2'),(40,130,5,4,'n3'),(50,100,10,0,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET shelf = 6 WHERE code = 0;
#> plan item range uk_code (Using where)
#> + B item IX
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 0 FOR UPDATE;
#> plan (no matching row in const table)
#> + C item IX
DELETE FROM item WHERE shelf BETWEEN 8 AND 10;
#> plan item range idx_shelf (Using where)
#> + C item.PRIMARY X,REC_NOT_GAP (30)
#> + C item.PRIMARY X,REC_NOT_GAP (50)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 50)
-- session B
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
-- session C
COMMIT;
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (30)
#> - C item.PRIMARY X,REC_NOT_GAP (50)
#> - C item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - C item.idx_shelf X,REC_NOT_GAP (10, 50)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (0,110,9,1,'new');
#> error 1062
#> + A item IX
#> + A item.uk_code S (110, 20)
SELECT * FROM item WHERE shelf = 5 FOR SHARE;
#> plan item ref idx_shelf
#> row ["10","120","5","0","n0"]
#> row ["20","110","5","0","n1"]
#> row ["40","130","5","4","n3"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (40)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 20)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 40)
SELECT * FROM item WHERE shelf = 10 FOR SHARE;
#> plan item ref idx_shelf
