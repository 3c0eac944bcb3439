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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,120,10,2,'n1'),(30,100,5,4,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","2"]
#> row ["30","4"]
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","306"]
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","100"]
#> row ["20","102"]
#> row ["30","104"]
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session A
COMMIT;
#> C resumes: ok
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session B
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","226"]
