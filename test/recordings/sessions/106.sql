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
INSERT INTO item VALUES (10,140,10,2,'n0'),(20,120,10,4,'n1'),(30,100,10,4,'n2'),(40,110,5,4,'n3'),(50,130,10,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 0 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan item range PRIMARY (Using where)
#> row ["10","140","10","2","n0"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + B item.idx_shelf X,REC_NOT_GAP (10, 10)
-- session A
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> B resumes: deadlock
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> - B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
