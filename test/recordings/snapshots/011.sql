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
INSERT INTO item VALUES (10,130,10,0,'n0'),(20,120,10,1,'n1'),(30,110,5,2,'n2'),(40,100,5,0,'n3'),(50,140,5,3,'n4');

-- session C
INSERT INTO item VALUES (53,NULL,5,7,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 22;
#> plan item range PRIMARY (Using where)
#> row ["30","110","5","2","n2"]
#> row ["40","100","5","0","n3"]
#> row ["50","140","5","3","n4"]
#> row ["53",null,"5","7","new"]
-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","1"]
#> row ["30","2"]
#> row ["40","0"]
#> row ["50","3"]
#> row ["53","7"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","13"]
-- session B
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","13"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
COMMIT;
SELECT * FROM item WHERE id >= 33;
#> plan item range PRIMARY (Using where)
#> row ["40","100","5","0","n3"]
#> row ["50","140","5","3","n4"]
#> row ["53",null,"5","7","new"]
