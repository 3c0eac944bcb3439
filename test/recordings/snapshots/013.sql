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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,120,5,4,'n1'),(30,140,10,2,'n2'),(40,100,10,1,'n3'),(50,130,NULL,3,'n4');

-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","10"]
#> row ["20","4"]
#> row ["40","1"]
#> row ["50","3"]
-- session B
INSERT INTO item VALUES (41,NULL,5,7,'new');
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","10"]
#> row ["20","4"]
#> row ["40","1"]
#> row ["41","7"]
#> row ["50","3"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","25"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","10"]
#> row ["20","4"]
#> row ["40","1"]
#> row ["41","7"]
#> row ["50","3"]
COMMIT;
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT * FROM item WHERE id >= 9000;
#> plan item range PRIMARY (Using where)
