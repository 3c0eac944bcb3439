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
INSERT INTO item VALUES (10,110,5,4,'n0'),(20,120,5,3,'n1'),(30,130,5,1,'n2'),(40,100,5,0,'n3'),(50,140,5,1,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> row ["10","110","5","4","n0"]
#> row ["20","120","5","3","n1"]
#> row ["30","130","5","1","n2"]
#> row ["40","100","5","0","n3"]
#> row ["50","140","5","1","n4"]
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session A
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
SELECT * FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> row ["10","110","5","14","n0"]
#> row ["20","120","5","3","n1"]
#> row ["30","130","5","11","n2"]
#> row ["40","100","5","0","n3"]
#> row ["50","140","5","1","n4"]
SELECT * FROM item WHERE id >= 50;
#> plan item range PRIMARY (Using where)
#> row ["50","140","5","1","n4"]
-- session B
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
-- session B
INSERT INTO item VALUES (41,NULL,5,7,'new');
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","14"]
#> row ["20","3"]
#> row ["30","11"]
#> row ["40","0"]
#> row ["50","1"]
