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
INSERT INTO item VALUES (10,140,10,3,'n0'),(20,130,10,2,'n1'),(30,110,10,4,'n2'),(40,120,10,0,'n3'),(50,100,5,4,'n4');

-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session C
INSERT INTO item VALUES (32,NULL,5,7,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","2"]
#> row ["30","14"]
#> row ["32","7"]
#> row ["40","0"]
#> row ["50","4"]
-- session B
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","27"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","27"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","27"]
COMMIT;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["20","2"]
#> row ["30","14"]
#> row ["32","7"]
#> row ["40","0"]
#> row ["50","4"]
