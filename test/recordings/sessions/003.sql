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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,100,5,3,'n1'),(30,110,5,1,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["20","100","5","3","n1"]
#> row ["30","110","5","1","n2"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.idx_shelf X (5, 20)
#> + B item.idx_shelf X (5, 30)
#> + B item.idx_shelf X,GAP (10, 10)
-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 5 FOR SHARE;
#> plan item ref idx_shelf
#> waits
#> + A item IS
#> + A item.idx_shelf S (5, 20) WAITING
-- session B
INSERT INTO item VALUES (31,123,5,0,'new');
#> + B item.idx_shelf X,GAP (5, 31)
COMMIT;
#> A resumes: ok
#> row ["20","100","5","3","n1"]
#> row ["30","110","5","1","n2"]
#> row ["31","123","5","0","new"]
#> - A item.idx_shelf S (5, 20) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.idx_shelf X (5, 20)
#> - B item.idx_shelf X (5, 30)
#> - B item.idx_shelf X,GAP (10, 10)
#> - B item.idx_shelf X,GAP (5, 31)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (31)
#> + A item.idx_shelf S (5, 20)
#> + A item.idx_shelf S (5, 30)
#> + A item.idx_shelf S (5, 31)
#> + A item.idx_shelf S,GAP (10, 10)
-- session A
ROLLBACK;
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.PRIMARY S,REC_NOT_GAP (31)
#> - A item.idx_shelf S (5, 20)
#> - A item.idx_shelf S (5, 30)
#> - A item.idx_shelf S (5, 31)
#> - A item.idx_shelf S,GAP (10, 10)
