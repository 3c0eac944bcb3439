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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,110,NULL,4,'n1'),(30,100,5,3,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["30","100","5","3","n2"]
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session A
INSERT INTO item VALUES (12,NULL,5,7,'new');
#> + A item IX
-- session B
INSERT INTO item VALUES (23,NULL,5,7,'new');
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["4","18"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["12","7"]
#> row ["20","4"]
#> row ["30","3"]
COMMIT;
#> - A item IX
SELECT * FROM item WHERE id >= 18;
#> plan item range PRIMARY (Using where)
#> row ["20","110",null,"4","n1"]
#> row ["23",null,"5","7","new"]
#> row ["30","100","5","13","n2"]
