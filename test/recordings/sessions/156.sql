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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,100,5,2,'n1'),(30,110,10,2,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 100 FOR UPDATE;
#> plan item const uk_code
#> row ["20","100","5","2","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (100, 20)
-- session C
BEGIN;
SELECT * FROM item WHERE code = 120 FOR SHARE;
#> plan item const uk_code
#> row ["10","120","5","0","n0"]
#> + C item IS
#> + C item.PRIMARY S,REC_NOT_GAP (10)
#> + C item.uk_code S,REC_NOT_GAP (120, 10)
-- session A
SELECT * FROM item WHERE code = 120 FOR UPDATE;
#> plan item const uk_code
#> waits
#> + A item.uk_code X,REC_NOT_GAP (120, 10) WAITING
-- session B
BEGIN;
SELECT * FROM item WHERE code = 100 FOR UPDATE;
#> plan item const uk_code
#> waits
#> + B item IX
#> + B item.uk_code X,REC_NOT_GAP (100, 20) WAITING
-- session C
UPDATE item SET qty = qty + 1 WHERE code = 100;
#> plan item range uk_code (Using where)
#> waits
#> A resumes: deadlock
#> B resumes: ok
#> row ["20","100","5","2","n1"]
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X,REC_NOT_GAP (100, 20)
#> - A item.uk_code X,REC_NOT_GAP (120, 10) WAITING
#> - B item.uk_code X,REC_NOT_GAP (100, 20) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (100, 20)
#> + C item IX
#> + C item.uk_code X,REC_NOT_GAP (100, 20) WAITING
-- session B
ROLLBACK;
#> C resumes: ok
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.uk_code X,REC_NOT_GAP (100, 20)
#> - C item.uk_code X,REC_NOT_GAP (100, 20) WAITING
#> + C item.PRIMARY X,REC_NOT_GAP (20)
#> + C item.uk_code X,REC_NOT_GAP (100, 20)
-- session C
COMMIT;
#> - C item IS
#> - C item IX
#> - C item.PRIMARY S,REC_NOT_GAP (10)
#> - C item.PRIMARY X,REC_NOT_GAP (20)
#> - C item.uk_code S,REC_NOT_GAP (120, 10)
#> - C item.uk_code X,REC_NOT_GAP (100, 20)
