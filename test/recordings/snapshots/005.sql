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
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,100,5,2,'n1'),(30,120,10,0,'n2'),(40,140,10,1,'n3'),(50,130,10,1,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","2"]
#> row ["30","0"]
#> row ["40","1"]
#> row ["50","1"]
-- session B
BEGIN;
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session A
INSERT INTO item VALUES (9000,NULL,5,7,'new');
#> + A item IX
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","23"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","12"]
#> row ["30","0"]
#> row ["50","1"]
#> row ["9000","7"]
-- session B
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
COMMIT;
#> - A item IX
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","24"]
