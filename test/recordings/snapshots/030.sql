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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,110,5,3,'n1'),(30,130,5,1,'n2'),(40,120,10,3,'n3'),(50,100,5,2,'n4');

-- session A
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","9"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","9"]
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT * FROM item WHERE id >= 40;
#> plan item range PRIMARY (Using where)
#> row ["40","120","10","3","n3"]
#> row ["50","100","5","2","n4"]
SELECT * FROM item WHERE id >= 0;
#> plan item range PRIMARY (Using where)
#> row ["10","140","5","0","n0"]
#> row ["20","110","5","3","n1"]
#> row ["30","130","5","1","n2"]
#> row ["40","120","10","3","n3"]
#> row ["50","100","5","2","n4"]
COMMIT;
-- session B
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SELECT * FROM item WHERE id >= 40;
#> plan item range PRIMARY (Using where)
#> row ["50","100","5","2","n4"]
