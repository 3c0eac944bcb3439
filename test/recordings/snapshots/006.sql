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
INSERT INTO item VALUES (10,120,10,2,'n0'),(20,100,10,3,'n1'),(30,110,5,3,'n2');

-- session C
INSERT INTO item VALUES (0,NULL,5,7,'new');
-- session B
BEGIN;
INSERT INTO item VALUES (31,NULL,5,7,'new');
#> + B item IX
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","32"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (31)
SELECT * FROM item WHERE id >= 8;
#> plan item range PRIMARY (Using where)
#> row ["10","120","10","102","n0"]
#> row ["20","100","10","103","n1"]
#> row ["30","110","5","113","n2"]
#> row ["31",null,"5","107","new"]
SELECT * FROM item WHERE id >= 11;
#> plan item range PRIMARY (Using where)
#> row ["20","100","10","103","n1"]
#> row ["30","110","5","113","n2"]
#> row ["31",null,"5","107","new"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (31)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["0","7"]
#> row ["10","102"]
#> row ["20","103"]
#> row ["30","113"]
#> row ["31","107"]
