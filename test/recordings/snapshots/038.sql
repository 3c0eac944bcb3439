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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,100,10,3,'n1'),(30,110,5,2,'n2');

-- session B
BEGIN;
INSERT INTO item VALUES (11,NULL,5,7,'new');
#> + B item IX
-- session C
INSERT INTO item VALUES (29,NULL,5,7,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> row ["10","120","5","4","n0"]
#> row ["11",null,"5","7","new"]
#> row ["20","100","10","3","n1"]
#> row ["29",null,"5","7","new"]
#> row ["30","110","5","2","n2"]
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
-- session B
INSERT INTO item VALUES (9,NULL,5,7,'new');
ROLLBACK;
#> - B item IX
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["20","3"]
#> row ["29","7"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["20","3"]
#> row ["29","7"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (30)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","14"]
