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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,160,15,4,'n1'),(30,110,NULL,3,'n2'),(40,150,15,1,'n3'),(50,170,20,0,'n4'),(60,100,5,4,'n5'),(70,140,20,1,'n6'),(80,NULL,20,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 20;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 50)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 70)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 80)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> row ["20","160","15","4","n1"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
SELECT * FROM item WHERE id = 63 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan (no matching row in const table)
-- session A
SELECT * FROM item WHERE id = 10 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["10","120","10","1","n0"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
-- session B
SELECT * FROM item WHERE id = 42 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (70)
#> - A item.PRIMARY X,REC_NOT_GAP (80)
#> - A item.idx_shelf X,REC_NOT_GAP (20, 50)
#> - A item.idx_shelf X,REC_NOT_GAP (20, 70)
#> - A item.idx_shelf X,REC_NOT_GAP (20, 80)
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
