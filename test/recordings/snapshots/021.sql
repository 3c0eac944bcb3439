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
INSERT INTO item VALUES (10,NULL,10,3,'n0'),(20,140,10,4,'n1'),(30,100,10,4,'n2'),(40,NULL,5,3,'n3'),(50,120,10,2,'n4');

-- session C
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","4"]
#> row ["30","4"]
#> row ["40","3"]
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
INSERT INTO item VALUES (9000,NULL,5,7,'new');
-- session A
SELECT * FROM item WHERE id >= 53;
#> plan item range PRIMARY (Using where)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["4","14"]
SELECT * FROM item WHERE id >= 53;
#> plan item range PRIMARY (Using where)
COMMIT;
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","4"]
#> row ["30","14"]
#> row ["40","3"]
#> row ["9000","7"]
