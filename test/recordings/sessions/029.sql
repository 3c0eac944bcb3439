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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,110,5,1,'n1'),(30,100,10,4,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf >= 9000 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> + A item IX
REPLACE INTO item VALUES (28,110,8,3,'new');
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X (110, 20)
#> + A item.uk_code X (120, 10)
#> + A item.uk_code X,GAP (110, 28)
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 20)
#> - A item.uk_code X (110, 20)
#> - A item.uk_code X (120, 10)
#> - A item.uk_code X,GAP (110, 28)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (10,100,9000,2,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (10)
UPDATE item SET qty = qty + 1 WHERE shelf > 5;
#> plan item range idx_shelf (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 30)
INSERT INTO item VALUES (19,100,10,4,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + B item.uk_code X (100, 30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - B item.uk_code X (100, 30)
