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
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,120,10,4,'n1'),(30,100,5,0,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 11 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE id = 11;
#> plan item range PRIMARY (Using where)
#> + A item IX
-- session B
SELECT * FROM item WHERE shelf = 10 FOR UPDATE SKIP LOCKED;
#> plan item ref idx_shelf
#> row ["20","120","10","4","n1"]
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 20)
-- session A
UPDATE item SET shelf = 3 WHERE shelf = 10;
#> plan item range idx_shelf (Using where; Using temporary)
#> waits
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20) WAITING
-- session B
SELECT * FROM item WHERE id = 21 FOR UPDATE NOWAIT;
#> plan (no matching row in const table)
COMMIT;
#> A resumes: ok
#> - A item.idx_shelf X,REC_NOT_GAP (10, 20) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20)
