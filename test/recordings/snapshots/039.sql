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
INSERT INTO item VALUES (10,100,5,1,'n0'),(20,120,5,2,'n1'),(30,110,5,4,'n2');

-- session B
BEGIN;
INSERT INTO item VALUES (22,NULL,5,7,'new');
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","2"]
#> row ["30","4"]
-- session B
INSERT INTO item VALUES (31,NULL,5,7,'new');
COMMIT;
#> - B item IX
-- session C
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session A
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (22)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (31)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["4","419"]
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["22",null,"5","107","new"]
#> row ["30","110","5","104","n2"]
#> row ["31",null,"5","107","new"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (22)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (31)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["4","419"]
