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
INSERT INTO item VALUES (10,120,10,2,'n0'),(20,110,10,1,'n1'),(30,100,10,4,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["10","120","10","2","n0"]
#> row ["20","110","10","1","n1"]
#> row ["30","100","10","4","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> waits
#> + B item IS
#> + B item.idx_shelf S,REC_NOT_GAP (10, 10) WAITING
-- session A
INSERT INTO item VALUES (12,104,10,0,'new');
COMMIT;
#> B resumes: ok
#> row ["10","120","10","2","n0"]
#> row ["12","104","10","0","new"]
#> row ["20","110","10","1","n1"]
#> row ["30","100","10","4","n2"]
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - B item.idx_shelf S,REC_NOT_GAP (10, 10) WAITING
#> + B item.PRIMARY S,REC_NOT_GAP (10)
#> + B item.PRIMARY S,REC_NOT_GAP (12)
#> + B item.PRIMARY S,REC_NOT_GAP (20)
#> + B item.PRIMARY S,REC_NOT_GAP (30)
#> + B item.idx_shelf S,REC_NOT_GAP (10, 10)
#> + B item.idx_shelf S,REC_NOT_GAP (10, 12)
#> + B item.idx_shelf S,REC_NOT_GAP (10, 20)
#> + B item.idx_shelf S,REC_NOT_GAP (10, 30)
