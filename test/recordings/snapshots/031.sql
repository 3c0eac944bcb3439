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
INSERT INTO item VALUES (10,120,5,3,'n0'),(20,110,10,1,'n1'),(30,100,5,1,'n2');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","1"]
#> row ["30","1"]
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
-- session A
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["30","100","5","1","n2"]
SELECT * FROM item WHERE id >= 0;
#> plan item range PRIMARY (Using where)
#> row ["10","120","5","3","n0"]
#> row ["20","110","10","1","n1"]
#> row ["30","100","5","1","n2"]
-- session C
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session A
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["20","110","10","1","n1"]
#> row ["30","100","5","1","n2"]
COMMIT;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","2"]
