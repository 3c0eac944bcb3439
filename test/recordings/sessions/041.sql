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
INSERT INTO item VALUES (10,100,5,3,'n0'),(20,110,10,4,'n1'),(30,120,5,3,'n2');

-- session C
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE id = 19;
#> plan item range PRIMARY (Using where)
#> + C item.PRIMARY X,GAP (20)
-- session B
BEGIN;
SELECT * FROM item WHERE code = 0 FOR UPDATE;
#> plan (no matching row in const table)
#> + B item IX
#> + B item.uk_code X,GAP (100, 10)
-- session C
DELETE FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> + C item.PRIMARY X (20)
#> + C item.PRIMARY X (supremum pseudo-record)
#> + C item.PRIMARY X,GAP (30)
#> + C item.PRIMARY X,REC_NOT_GAP (10)
-- session B
SELECT * FROM item WHERE shelf = 12 LIMIT 1 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
#> + B item.idx_shelf X (supremum pseudo-record)
COMMIT;
#> - B item IX
#> - B item.idx_shelf X (supremum pseudo-record)
#> - B item.uk_code X,GAP (100, 10)
-- session A
BEGIN;
SELECT * FROM item WHERE code = 100 FOR SHARE;
#> plan item const uk_code
#> waits
#> + A item IS
#> + A item.uk_code S (100, 10) WAITING
#> + C item.uk_code X,REC_NOT_GAP (100, 10)
