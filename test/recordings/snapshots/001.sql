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
INSERT INTO item VALUES (10,140,10,3,'n0'),(20,110,10,3,'n1'),(30,130,10,2,'n2'),(40,120,10,4,'n3'),(50,100,5,0,'n4');

-- session B
BEGIN;
INSERT INTO item VALUES (9000,NULL,5,7,'new');
#> + B item IX
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session A
BEGIN;
SELECT * FROM item WHERE id >= 9000;
#> plan item range PRIMARY (Using where)
-- session B
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","22"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","13"]
#> row ["20","3"]
#> row ["30","2"]
#> row ["40","4"]
#> row ["50","0"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","13"]
#> row ["20","3"]
#> row ["30","2"]
#> row ["40","4"]
#> row ["50","0"]
COMMIT;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","39"]
