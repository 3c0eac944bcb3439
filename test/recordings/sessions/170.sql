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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,NULL,10,0,'n1'),(30,110,10,0,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 113 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 10 AND id <= 30 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["20",null,"10","0","n1"]
#> row ["30","110","10","0","n2"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 30)
SELECT * FROM item WHERE shelf = 10 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 20)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session A
INSERT INTO item VALUES (9,118,9000,4,'new');
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
