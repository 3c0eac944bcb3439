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
INSERT INTO item VALUES (10,130,10,2,'n0'),(20,110,10,4,'n1'),(30,140,10,3,'n2'),(40,100,5,2,'n3'),(50,120,5,2,'n4');

-- session C
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["30","140","10","3","n2"]
#> row ["50","120","5","2","n4"]
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["4","411"]
SELECT * FROM item WHERE id >= 13;
#> plan item range PRIMARY (Using where)
#> row ["20","110","10","104","n1"]
#> row ["30","140","10","103","n2"]
#> row ["50","120","5","102","n4"]
-- session B
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - B item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (20)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","102"]
#> row ["20","104"]
#> row ["30","103"]
#> row ["50","102"]
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
