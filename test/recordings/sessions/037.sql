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
INSERT INTO item VALUES (10,100,NULL,3,'n0'),(20,110,10,2,'n1'),(30,120,10,2,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (20,100,0,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 12;
#> plan item range idx_shelf (Using where)
#> + B item IX
INSERT INTO item VALUES (10,108,10,3,'new');
#> error 1062
#> + B item.PRIMARY S,REC_NOT_GAP (10)
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (10)
-- session A
DELETE FROM item WHERE shelf BETWEEN 10 AND 13;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 30)
