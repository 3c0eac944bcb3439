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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,120,5,1,'n1'),(30,110,10,4,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
DELETE FROM item WHERE id = 13;
#> plan item range PRIMARY (Using where)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf <= 8 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using index condition)
#> row ["20","120","5","1","n1"]
#> + C item IS
#> + C item.PRIMARY S,REC_NOT_GAP (20)
#> + C item.idx_shelf S,REC_NOT_GAP (5, 20)
DELETE FROM item WHERE shelf >= 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + C item.idx_shelf X,REC_NOT_GAP (10, 10)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + B item IX
#> + B item.idx_shelf X,REC_NOT_GAP (10, 10) WAITING
