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
INSERT INTO item VALUES (10,140,5,2,'n0'),(20,100,NULL,3,'n1'),(30,120,10,4,'n2'),(40,NULL,10,1,'n3'),(50,130,10,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","12"]
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","13"]
#> row ["30","4"]
#> row ["40","1"]
#> row ["50","2"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","17"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","13"]
#> row ["50","2"]
COMMIT;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","13"]
#> row ["50","2"]
