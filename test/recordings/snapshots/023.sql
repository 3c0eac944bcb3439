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
INSERT INTO item VALUES (10,130,10,4,'n0'),(20,100,5,3,'n1'),(30,120,5,3,'n2'),(40,140,5,2,'n3'),(50,110,5,3,'n4');

-- session C
UPDATE item SET qty = qty + 10 WHERE id = 50;
#> plan item range PRIMARY (Using where)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> row ["10","130","10","4","n0"]
#> row ["20","100","5","3","n1"]
#> row ["30","120","5","3","n2"]
#> row ["40","140","5","2","n3"]
#> row ["50","110","5","13","n4"]
-- session B
BEGIN;
INSERT INTO item VALUES (0,NULL,5,7,'new');
#> + B item IX
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
SELECT * FROM item WHERE id >= 19;
#> plan item range PRIMARY (Using where)
#> row ["20","100","5","3","n1"]
#> row ["30","120","5","3","n2"]
#> row ["40","140","5","2","n3"]
#> row ["50","110","5","13","n4"]
SELECT * FROM item WHERE id >= 40;
#> plan item range PRIMARY (Using where)
#> row ["40","140","5","2","n3"]
#> row ["50","110","5","13","n4"]
COMMIT;
#> - A item IX
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","28"]
