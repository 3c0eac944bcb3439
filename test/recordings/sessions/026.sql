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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,130,5,2,'n1'),(30,120,5,3,'n2'),(40,NULL,5,3,'n3');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
UPDATE item SET qty = qty + 1 WHERE id = 38;
#> plan item range PRIMARY (Using where)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET id = 18 WHERE shelf = 5;
#> plan item range idx_shelf (Using where; Using temporary)
#> error 1062
#> + B item IX
#> + B item.PRIMARY X,GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 30)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 40)
#> + B item.uk_code S (supremum pseudo-record)
#> + B item.uk_code S,GAP (130, 20)
#> + B item.uk_code X,REC_NOT_GAP (130, 20)
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 30)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 40)
#> - B item.uk_code S (supremum pseudo-record)
#> - B item.uk_code S,GAP (130, 20)
#> - B item.uk_code X,REC_NOT_GAP (130, 20)
