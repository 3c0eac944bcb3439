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
INSERT INTO item VALUES (10,NULL,5,4,'n0'),(20,120,5,0,'n1'),(30,110,10,3,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET code = 0 WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (120, 20)
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 19;
#> plan item range PRIMARY (Using where)
#> + B item IX
SELECT * FROM item WHERE id > 0 LIMIT 1 FOR UPDATE NOWAIT;
#> plan item range PRIMARY (Using where)
#> row ["10",null,"5","4","n0"]
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
SELECT * FROM item WHERE id <= 20 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> row ["10",null,"5","4","n0"]
#> row ["20","0","5","0","n1"]
#> - A item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
