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
INSERT INTO item VALUES (10,130,10,3,'n0'),(20,NULL,10,2,'n1'),(30,140,5,3,'n2'),(40,120,5,3,'n3'),(50,110,5,0,'n4');

-- session C
INSERT INTO item VALUES (32,NULL,5,7,'new');
-- session B
BEGIN;
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
BEGIN;
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["30","140","5","3","n2"]
#> row ["32",null,"5","7","new"]
#> row ["40","120","5","3","n3"]
#> row ["50","110","5","0","n4"]
-- session B
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","18"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","18"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SELECT * FROM item WHERE id >= 40;
#> plan item range PRIMARY (Using where)
#> row ["40","120","5","3","n3"]
#> row ["50","110","5","0","n4"]
COMMIT;
SELECT * FROM item WHERE id >= 23;
#> plan item range PRIMARY (Using where)
#> row ["30","140","5","3","n2"]
#> row ["32",null,"5","7","new"]
#> row ["50","110","5","0","n4"]
