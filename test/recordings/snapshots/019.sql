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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,120,10,0,'n1'),(30,100,5,3,'n2');

-- session C
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session A
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","0"]
SELECT * FROM item WHERE id >= 8;
#> plan item range PRIMARY (Using where)
#> row ["10","110","5","0","n0"]
#> row ["20","120","10","0","n1"]
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["20","120","10","0","n1"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","0"]
COMMIT;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","0"]
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
