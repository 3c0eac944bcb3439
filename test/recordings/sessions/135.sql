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
INSERT INTO item VALUES (10,100,10,4,'n0'),(20,120,5,3,'n1'),(30,110,10,1,'n2');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (12,109,0,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + C item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
UPDATE item SET qty = qty + 1 WHERE shelf <= 9;
#> plan item range idx_shelf (Using where)
#> waits
#> + A item.idx_shelf X,REC_NOT_GAP (0, 12) WAITING
#> + C item.idx_shelf X,REC_NOT_GAP (0, 12)
-- session B
SELECT * FROM item WHERE shelf = 0 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan item ref idx_shelf
-- session C
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + C item.idx_shelf X,REC_NOT_GAP (10, 10) WAITING
-- session B
ROLLBACK;
#> C resumes: ok
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - C item.idx_shelf X,REC_NOT_GAP (10, 10) WAITING
#> + C item.PRIMARY X,REC_NOT_GAP (10)
#> + C item.PRIMARY X,REC_NOT_GAP (30)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session C
ROLLBACK;
#> A resumes: ok
#> - A item.idx_shelf X,REC_NOT_GAP (0, 12) WAITING
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (10)
#> - C item.PRIMARY X,REC_NOT_GAP (30)
#> - C item.idx_shelf X,REC_NOT_GAP (0, 12)
#> - C item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - C item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
