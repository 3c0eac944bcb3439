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
INSERT INTO item VALUES (10,120,5,2,'n0'),(20,100,5,3,'n1'),(30,110,5,3,'n2');

-- session B
BEGIN;
INSERT INTO item VALUES (13,NULL,5,7,'new');
#> + B item IX
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","3"]
#> row ["30","3"]
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session A
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["20","100","5","3","n1"]
#> row ["30","110","5","3","n2"]
SELECT * FROM item WHERE id >= 22;
#> plan item range PRIMARY (Using where)
#> row ["30","110","5","3","n2"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","18"]
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
COMMIT;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","18"]
