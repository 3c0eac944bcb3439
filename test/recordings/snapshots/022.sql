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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,100,5,0,'n1'),(30,110,10,2,'n2');

-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","2"]
-- session C
INSERT INTO item VALUES (22,NULL,5,7,'new');
-- session B
INSERT INTO item VALUES (32,NULL,5,7,'new');
-- session A
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["20","100","5","0","n1"]
#> row ["22",null,"5","7","new"]
#> row ["30","110","10","2","n2"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","0"]
#> row ["22","7"]
#> row ["30","2"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","0"]
#> row ["22","7"]
#> row ["30","12"]
#> row ["32","7"]
COMMIT;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","0"]
#> row ["22","7"]
#> row ["30","12"]
#> row ["32","7"]
