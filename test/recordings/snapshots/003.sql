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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,140,5,2,'n1'),(30,100,5,3,'n2'),(40,130,5,0,'n3'),(50,120,10,1,'n4');

-- session C
INSERT INTO item VALUES (9000,NULL,5,7,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["20","2"]
#> row ["30","3"]
#> row ["40","0"]
#> row ["50","1"]
#> row ["9000","7"]
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
-- session A
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
-- session B
INSERT INTO item VALUES (39,NULL,5,7,'new');
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["20","2"]
#> row ["30","3"]
#> row ["40","0"]
#> row ["9000","7"]
SELECT * FROM item WHERE id >= 32;
#> plan item range PRIMARY (Using where)
#> row ["40","130","5","0","n3"]
#> row ["9000",null,"5","7","new"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (50)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","16"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
