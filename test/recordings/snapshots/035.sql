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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,110,10,3,'n1'),(30,100,NULL,0,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","3"]
#> row ["30","0"]
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","21"]
#> row ["20","3"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","24"]
COMMIT;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","24"]
