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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,120,5,3,'n1'),(30,110,10,0,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE id = 0;
#> plan item range PRIMARY (Using where)
DELETE FROM item WHERE shelf = 9000;
#> plan item range idx_shelf (Using where)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
SELECT * FROM item WHERE shelf = 6 FOR SHARE;
#> plan item ref idx_shelf
