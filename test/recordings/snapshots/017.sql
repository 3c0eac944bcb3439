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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,120,10,0,'n1'),(30,130,10,2,'n2'),(40,100,10,3,'n3'),(50,110,5,2,'n4');

-- session C
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["30","2"]
#> row ["40","3"]
#> row ["50","2"]
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
-- session B
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50)
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","15"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["30","12"]
#> row ["40","3"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (30)
SELECT * FROM item WHERE id >= 19;
#> plan item range PRIMARY (Using where)
#> row ["30","130","10","12","n2"]
#> row ["40","100","10","3","n3"]
