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
INSERT INTO item VALUES (10,100,10,1,'n0'),(20,120,10,0,'n1'),(30,110,10,0,'n2');

-- session C
BEGIN;
INSERT INTO item VALUES (8,99,10,0,'new'),(12,111,10,2,'new');
#> + C item IX
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf >= 9000;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.idx_shelf X (supremum pseudo-record)
-- session C
SELECT * FROM item WHERE shelf = 10 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
#> row ["8","99","10","0","new"]
#> row ["10","100","10","1","n0"]
#> row ["12","111","10","2","new"]
#> row ["20","120","10","0","n1"]
#> row ["30","110","10","0","n2"]
#> + C item.PRIMARY X,REC_NOT_GAP (10)
#> + C item.PRIMARY X,REC_NOT_GAP (12)
#> + C item.PRIMARY X,REC_NOT_GAP (20)
#> + C item.PRIMARY X,REC_NOT_GAP (30)
#> + C item.PRIMARY X,REC_NOT_GAP (8)
#> + C item.idx_shelf X (10, 10)
#> + C item.idx_shelf X (10, 20)
#> + C item.idx_shelf X (10, 30)
#> + C item.idx_shelf X (supremum pseudo-record)
#> + C item.idx_shelf X,GAP (10, 12)
#> + C item.idx_shelf X,GAP (10, 8)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 12)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 8)
UPDATE item SET qty = qty + 1 WHERE shelf <= 10;
#> plan item range idx_shelf (Using where)
-- session A
BEGIN;
DELETE FROM item WHERE code = 98;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.uk_code X,GAP (99, 8)
#> + C item.uk_code X,REC_NOT_GAP (99, 8)
-- session C
COMMIT;
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (10)
#> - C item.PRIMARY X,REC_NOT_GAP (12)
#> - C item.PRIMARY X,REC_NOT_GAP (20)
#> - C item.PRIMARY X,REC_NOT_GAP (30)
#> - C item.PRIMARY X,REC_NOT_GAP (8)
#> - C item.idx_shelf X (10, 10)
#> - C item.idx_shelf X (10, 20)
#> - C item.idx_shelf X (10, 30)
#> - C item.idx_shelf X (supremum pseudo-record)
#> - C item.idx_shelf X,GAP (10, 12)
#> - C item.idx_shelf X,GAP (10, 8)
#> - C item.idx_shelf X,REC_NOT_GAP (10, 12)
#> - C item.idx_shelf X,REC_NOT_GAP (10, 8)
#> - C item.uk_code X,REC_NOT_GAP (99, 8)
-- session A
SELECT * FROM item WHERE id <= 10 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> row ["8","99","10","1","new"]
#> row ["10","100","10","2","n0"]
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (8)
-- session B
UPDATE item SET code = 100 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY S (10)
#> - A item.PRIMARY S (8)
#> - A item.uk_code X,GAP (99, 8)
#> - B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (10)
