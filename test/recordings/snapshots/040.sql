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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,NULL,5,0,'n1'),(30,100,10,0,'n2');

-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","0"]
-- session C
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session B
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","0"]
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
-- session A
SELECT * FROM item WHERE id >= 0;
#> plan item range PRIMARY (Using where)
#> row ["10","110","5","0","n0"]
#> row ["20",null,"5","0","n1"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","0"]
COMMIT;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","0"]
