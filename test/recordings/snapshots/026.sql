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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,120,10,1,'n1'),(30,NULL,5,0,'n2'),(40,130,10,3,'n3'),(50,140,10,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 50;
#> plan item range PRIMARY (Using where)
#> row ["50","140","10","4","n4"]
-- session B
BEGIN;
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","10"]
-- session B
UPDATE item SET qty = qty + 10 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","1"]
#> row ["30","0"]
#> row ["40","3"]
#> row ["50","4"]
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["20","120","10","1","n1"]
#> row ["30",null,"5","0","n2"]
#> row ["40","130","10","3","n3"]
#> row ["50","140","10","4","n4"]
COMMIT;
-- session B
COMMIT;
#> C resumes: ok
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["20","1"]
#> row ["30","0"]
#> row ["40","13"]
#> row ["50","4"]
