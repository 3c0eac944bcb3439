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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,120,10,2,'n1'),(30,100,NULL,0,'n2');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20)
INSERT INTO item VALUES (9,0,10,4,'new'),(21,101,5,4,'new');
REPLACE INTO item VALUES (22,121,5,4,'new');
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 11 FOR UPDATE NOWAIT;
#> plan (no matching row in const table)
#> + B item IX
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","100",null,"0","n2"]
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session C
ROLLBACK;
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (20)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> row ["20","120","10","2","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
UPDATE item SET shelf = 5 WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item.uk_code X,REC_NOT_GAP (120, 20)
