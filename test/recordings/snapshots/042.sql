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
INSERT INTO item VALUES (10,120,5,2,'n0'),(20,110,5,1,'n1'),(30,100,10,3,'n2');

-- session A
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","6"]
-- session B
BEGIN;
INSERT INTO item VALUES (33,NULL,5,7,'new');
#> + B item IX
INSERT INTO item VALUES (33,NULL,5,7,'new');
#> error 1062
#> + B item.PRIMARY X,REC_NOT_GAP (33)
-- session C
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (33)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","1"]
#> row ["30","3"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","6"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","6"]
COMMIT;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["20","1"]
#> row ["30","3"]
