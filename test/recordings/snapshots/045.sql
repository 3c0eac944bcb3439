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
INSERT INTO item VALUES (10,130,5,3,'n0'),(20,NULL,10,0,'n1'),(30,NULL,10,2,'n2'),(40,120,5,1,'n3'),(50,110,5,3,'n4');

-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
UPDATE item SET qty = qty + 10 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","13"]
#> row ["20","0"]
#> row ["30","2"]
#> row ["40","11"]
#> row ["50","3"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 50;
#> plan item range PRIMARY (Using where)
-- session A
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
SELECT * FROM item WHERE id >= 28;
#> plan item range PRIMARY (Using where)
#> row ["30",null,"10","102","n2"]
#> row ["40","120","5","111","n3"]
#> row ["50","110","5","113","n4"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","113"]
#> row ["20","100"]
#> row ["30","102"]
#> row ["40","111"]
#> row ["50","113"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","113"]
#> row ["20","100"]
#> row ["30","102"]
#> row ["40","111"]
#> row ["50","113"]
