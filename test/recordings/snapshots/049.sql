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
INSERT INTO item VALUES (10,NULL,10,0,'n0'),(20,110,5,3,'n1'),(30,100,10,3,'n2');

-- session C
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session B
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["30","100","10","3","n2"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","3"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","3"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","3"]
COMMIT;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","3"]
