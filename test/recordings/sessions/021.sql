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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,120,10,2,'n1'),(30,100,5,3,'n2');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10","110","10","0","n0"]
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 110;
#> plan item range uk_code (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + A item.uk_code X,REC_NOT_GAP (110, 10)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session C
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + C item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session B
SELECT * FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY
#> waits
#> A resumes: ok
#> C resumes: deadlock
#> - A item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (10)
#> - C item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY S,REC_NOT_GAP (10) WAITING
-- session A
UPDATE item SET qty = qty + 1 WHERE code = 100;
#> plan item range uk_code (Using where)
#> B resumes: deadlock
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (10) WAITING
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X,REC_NOT_GAP (100, 30)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.uk_code X,REC_NOT_GAP (100, 30)
#> - A item.uk_code X,REC_NOT_GAP (110, 10)
-- session B
COMMIT;
-- session C
COMMIT;
