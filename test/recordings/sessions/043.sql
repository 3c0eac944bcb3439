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
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,120,10,1,'n1'),(30,100,10,2,'n2');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item VALUES (22,98,8,2,'new');
#> + C item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.idx_shelf X (10, 10)
#> + B item.idx_shelf X (10, 20)
#> + B item.idx_shelf X (10, 30)
#> + B item.idx_shelf X (supremum pseudo-record)
DELETE FROM item WHERE id = 23;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,GAP (30)
SELECT * FROM item WHERE shelf = 10 LIMIT 1 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
-- session C
UPDATE item SET qty = qty + 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + C item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session B
COMMIT;
#> C resumes: ok
#> A resumes: ok
#> - A item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> - B item IX
#> - B item.PRIMARY X,GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.idx_shelf X (10, 10)
#> - B item.idx_shelf X (10, 20)
#> - B item.idx_shelf X (10, 30)
#> - B item.idx_shelf X (supremum pseudo-record)
#> - C item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + C item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT * FROM item WHERE id < 20 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S,GAP (20)
SELECT * FROM item WHERE code BETWEEN 100 AND 111 LOCK IN SHARE MODE;
#> plan item range uk_code (Using index condition)
#> + A item.uk_code S (100, 30)
#> + A item.uk_code S (110, 10)
#> + A item.uk_code S (120, 20)
#> + A item.uk_code S (supremum pseudo-record)
COMMIT;
#> - A item IX
#> - A item.PRIMARY S (10)
#> - A item.PRIMARY S,GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code S (100, 30)
#> - A item.uk_code S (110, 10)
#> - A item.uk_code S (120, 20)
#> - A item.uk_code S (supremum pseudo-record)
