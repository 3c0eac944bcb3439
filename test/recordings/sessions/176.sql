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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,130,5,0,'n1'),(30,110,10,2,'n2'),(40,100,10,2,'n3');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET shelf = 10 WHERE code = 118;
#> plan item range uk_code (Using where)
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
#> row ["10","120","10","3","n0"]
#> row ["30","110","10","2","n2"]
#> row ["40","100","10","2","n3"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 40)
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
-- session A
SELECT * FROM item WHERE id = 0 LIMIT 1 FOR UPDATE NOWAIT;
#> plan (no matching row in const table)
-- session B
UPDATE item SET qty = qty + 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 40)
-- session A
COMMIT;
#> - A item IX
