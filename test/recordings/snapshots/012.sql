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
INSERT INTO item VALUES (10,100,10,3,'n0'),(20,140,10,0,'n1'),(30,110,10,4,'n2'),(40,120,5,0,'n3'),(50,130,5,4,'n4');

-- session C
INSERT INTO item VALUES (18,NULL,5,7,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","18"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["18","7"]
#> row ["20","0"]
#> row ["30","4"]
#> row ["40","0"]
#> row ["50","4"]
SELECT * FROM item WHERE id >= 50;
#> plan item range PRIMARY (Using where)
#> row ["50","130","5","4","n4"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","18"]
-- session B
BEGIN;
INSERT INTO item VALUES (53,NULL,5,7,'new');
#> + B item IX
-- session A
COMMIT;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["7","25"]
-- session B
INSERT INTO item VALUES (31,NULL,5,7,'new');
ROLLBACK;
#> - B item IX
