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
INSERT INTO item VALUES (10,NULL,10,2,'n0'),(20,110,5,1,'n1'),(30,120,5,3,'n2');

-- session B
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
-- session A
BEGIN;
SELECT * FROM item WHERE id >= 9000;
#> plan item range PRIMARY (Using where)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","6"]
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","1"]
#> row ["30","3"]
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["30","120","5","3","n2"]
COMMIT;
-- session B
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","6"]
-- session B
COMMIT;
#> C resumes: ok
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (20) WAITING
