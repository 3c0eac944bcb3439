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
INSERT INTO item VALUES (10,NULL,10,3,'n0'),(20,100,5,0,'n1'),(30,130,10,0,'n2'),(40,110,10,3,'n3');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 32 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["40","110","10","3","n3"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> waits
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (40) WAITING
#> + A item.idx_shelf S,REC_NOT_GAP (10, 10)
#> + A item.idx_shelf S,REC_NOT_GAP (10, 30)
#> + A item.idx_shelf S,REC_NOT_GAP (10, 40)
-- session B
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 20)
UPDATE item SET qty = qty + 1 WHERE code = 130;
#> plan item range uk_code (Using where)
#> A resumes: deadlock
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.PRIMARY S,REC_NOT_GAP (40) WAITING
#> - A item.idx_shelf S,REC_NOT_GAP (10, 10)
#> - A item.idx_shelf S,REC_NOT_GAP (10, 30)
#> - A item.idx_shelf S,REC_NOT_GAP (10, 40)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.uk_code X,REC_NOT_GAP (130, 30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> - B item.uk_code X,REC_NOT_GAP (130, 30)
-- session A
REPLACE INTO item VALUES (32,100,10,0,'new');
COMMIT;
