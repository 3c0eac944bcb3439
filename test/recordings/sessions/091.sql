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
INSERT INTO item VALUES (10,120,10,4,'n0'),(20,110,NULL,2,'n1'),(30,100,10,2,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 9000 LIMIT 1 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 111;
#> plan item range uk_code (Using where)
#> + A item IX
-- session B
SELECT * FROM item WHERE code BETWEEN 120 AND 120 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["10","120","10","4","n0"]
#> + B item.PRIMARY S,REC_NOT_GAP (10)
#> + B item.uk_code S,REC_NOT_GAP (120, 10)
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (10)
#> - B item.uk_code S,REC_NOT_GAP (120, 10)
-- session A
SELECT * FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY
#> row ["30","100","10","2","n2"]
#> + A item.PRIMARY S,REC_NOT_GAP (30)
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (30)
