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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,120,5,1,'n1'),(30,130,10,4,'n2'),(40,100,10,3,'n3');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 40 LIMIT 1 FOR UPDATE NOWAIT;
#> plan item const PRIMARY
#> row ["40","100","10","3","n3"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
UPDATE item SET id = 38 WHERE shelf = 5;
#> plan item range idx_shelf (Using where; Using temporary)
#> error 1062
#> + A item.PRIMARY X,GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + A item.uk_code S,GAP (110, 10)
#> + A item.uk_code S,GAP (120, 20)
#> + A item.uk_code X,REC_NOT_GAP (110, 10)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 20)
#> - A item.uk_code S,GAP (110, 10)
#> - A item.uk_code S,GAP (120, 20)
#> - A item.uk_code X,REC_NOT_GAP (110, 10)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 40)
REPLACE INTO item VALUES (20,120,10,2,'new');
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X (130, 30)
#> + B item.uk_code X,GAP (120, 20)
#> + B item.uk_code X,REC_NOT_GAP (120, 20)
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 40)
#> - B item.uk_code X (130, 30)
#> - B item.uk_code X,GAP (120, 20)
#> - B item.uk_code X,REC_NOT_GAP (120, 20)
