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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,110,5,0,'n1'),(30,100,NULL,1,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 20)
INSERT INTO item VALUES (31,113,5,0,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf
#> waits
#> + A item IX
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20) WAITING
-- session B
ROLLBACK;
#> A resumes: ok
#> row ["20","110","5","0","n1"]
#> - A item.idx_shelf X,REC_NOT_GAP (5, 20) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
-- session A
INSERT INTO item VALUES (19,112,5,0,'new');
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 20)
