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
INSERT INTO item VALUES (10,100,10,0,'n0'),(20,110,5,0,'n1'),(30,120,10,3,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["10","100","10","0","n0"]
#> row ["30","120","10","3","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 100 LOCK IN SHARE MODE;
#> plan item const uk_code
#> waits
#> + B item IS
#> + B item.PRIMARY S,REC_NOT_GAP (10) WAITING
#> + B item.uk_code S,REC_NOT_GAP (100, 10)
-- session A
INSERT INTO item VALUES (12,100,10,0,'new');
#> error 1062
#> + A item.uk_code S (100, 10)
COMMIT;
#> B resumes: ok
#> row ["10","100","10","0","n0"]
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - A item.uk_code S (100, 10)
#> - B item.PRIMARY S,REC_NOT_GAP (10) WAITING
#> + B item.PRIMARY S,REC_NOT_GAP (10)
-- session B
COMMIT;
#> - B item IS
#> - B item.PRIMARY S,REC_NOT_GAP (10)
#> - B item.uk_code S,REC_NOT_GAP (100, 10)
