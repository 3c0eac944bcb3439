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
INSERT INTO item VALUES (10,100,5,1,'n0'),(20,110,5,4,'n1'),(30,120,5,3,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE id > 0 LIMIT 1 FOR UPDATE NOWAIT;
#> plan item range PRIMARY (Using where)
#> row ["10","100","5","1","n0"]
#> + A item IX
#> + A item.PRIMARY X (10)
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 110;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (110, 20)
UPDATE item SET qty = qty + 1 WHERE shelf >= 5;
#> plan item range idx_shelf (Using where)
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + B item.idx_shelf X (5, 10)
-- session A
SELECT * FROM item WHERE shelf = 7 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
#> + A item.idx_shelf X (supremum pseudo-record)
INSERT INTO item VALUES (22,NULL,3,1,'new');
#> deadlock
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X (10)
#> - A item.idx_shelf X (supremum pseudo-record)
#> - B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.idx_shelf X (5, 20)
#> + B item.idx_shelf X (5, 30)
#> + B item.idx_shelf X (supremum pseudo-record)
COMMIT;
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.idx_shelf X (5, 10)
#> - B item.idx_shelf X (5, 20)
#> - B item.idx_shelf X (5, 30)
#> - B item.idx_shelf X (supremum pseudo-record)
#> - B item.uk_code X,REC_NOT_GAP (110, 20)
