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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,120,10,0,'n1'),(30,100,10,0,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (20,100,13,4,'new');
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.uk_code X (100, 30)
#> + B item.uk_code X (110, 10)
#> + B item.uk_code X,GAP (100, 20)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20) WAITING
#> + B item.idx_shelf X,REC_NOT_GAP (10, 20)
-- session B
SELECT * FROM item WHERE id = 18 FOR SHARE;
#> plan (no matching row in const table)
ROLLBACK;
#> A resumes: ok
#> row ["10","110","10","4","n0"]
#> row ["20","120","10","0","n1"]
#> row ["30","100","10","0","n2"]
#> - A item.idx_shelf X,REC_NOT_GAP (10, 20) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 20)
#> - B item.uk_code X (100, 30)
#> - B item.uk_code X (110, 10)
#> - B item.uk_code X,GAP (100, 20)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 30)
