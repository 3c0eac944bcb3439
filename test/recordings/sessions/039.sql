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
INSERT INTO item VALUES (10,120,10,4,'n0'),(20,100,NULL,1,'n1'),(30,110,10,0,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
INSERT INTO item VALUES (33,111,10,0,'new');
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 110 FOR UPDATE;
#> plan item const uk_code
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + B item.uk_code X,REC_NOT_GAP (110, 30)
-- session A
COMMIT;
#> B resumes: ok
#> row ["30","110","10","1","n2"]
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - B item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session B
INSERT INTO item VALUES (9000,110,10,0,'new');
#> error 1062
#> + B item.uk_code S,GAP (110, 30)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> waits
#> + C item IS
#> + C item.PRIMARY S,REC_NOT_GAP (10)
#> + C item.PRIMARY S,REC_NOT_GAP (30) WAITING
#> + C item.idx_shelf S,REC_NOT_GAP (10, 10)
#> + C item.idx_shelf S,REC_NOT_GAP (10, 30)
-- session B
COMMIT;
#> C resumes: ok
#> row ["10","120","10","5","n0"]
#> row ["30","110","10","1","n2"]
#> row ["33","111","10","0","new"]
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.uk_code S,GAP (110, 30)
#> - B item.uk_code X,REC_NOT_GAP (110, 30)
#> - C item.PRIMARY S,REC_NOT_GAP (30) WAITING
#> + C item.PRIMARY S,REC_NOT_GAP (30)
#> + C item.PRIMARY S,REC_NOT_GAP (33)
#> + C item.idx_shelf S,REC_NOT_GAP (10, 33)
-- session C
INSERT INTO item VALUES (19,111,10,0,'new');
#> error 1062
#> + C item IX
#> + C item.uk_code S (111, 33)
