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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,100,10,4,'n1'),(30,110,5,4,'n2');

-- session A
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","9"]
-- session B
BEGIN;
INSERT INTO item VALUES (12,NULL,5,7,'new');
#> + B item IX
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","9"]
-- session C
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session B
INSERT INTO item VALUES (9000,NULL,5,7,'new');
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","9"]
-- session B
ROLLBACK;
#> - B item IX
-- session A
SELECT * FROM item WHERE id >= 13;
#> plan item range PRIMARY (Using where)
#> row ["20","100","10","4","n1"]
#> row ["30","110","5","4","n2"]
COMMIT;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","5"]
