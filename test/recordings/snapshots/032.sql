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
INSERT INTO item VALUES (10,120,5,2,'n0'),(20,130,5,2,'n1'),(30,140,10,0,'n2'),(40,110,10,0,'n3'),(50,NULL,10,1,'n4');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","2"]
#> row ["30","0"]
#> row ["40","0"]
#> row ["50","1"]
-- session C
INSERT INTO item VALUES (9000,NULL,5,7,'new');
-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session A
UPDATE item SET qty = qty + 10 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","2"]
#> row ["30","0"]
#> row ["40","0"]
#> row ["50","11"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","15"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (50)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","22"]
