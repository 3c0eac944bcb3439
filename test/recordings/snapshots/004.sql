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
INSERT INTO item VALUES (10,100,5,3,'n0'),(20,NULL,10,0,'n1'),(30,110,10,4,'n2');

-- session C
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","17"]
-- session B
BEGIN;
INSERT INTO item VALUES (18,NULL,5,7,'new');
#> + B item IX
-- session A
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["30","110","10","14","n2"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","17"]
-- session B
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","17"]
COMMIT;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","0"]
#> row ["30","14"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
