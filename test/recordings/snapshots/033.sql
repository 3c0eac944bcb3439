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
INSERT INTO item VALUES (10,110,10,2,'n0'),(20,120,5,4,'n1'),(30,100,5,3,'n2');

-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
INSERT INTO item VALUES (33,NULL,5,7,'new');
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","19"]
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","102"]
#> row ["20","114"]
#> row ["30","103"]
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["30","100","5","103","n2"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","319"]
