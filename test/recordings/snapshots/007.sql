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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,NULL,5,0,'n1'),(30,110,5,4,'n2');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["20","0"]
#> row ["30","4"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["20","0"]
#> row ["30","4"]
-- session C
INSERT INTO item VALUES (29,NULL,5,7,'new');
-- session B
BEGIN;
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","4"]
#> row ["20","0"]
#> row ["30","4"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","8"]
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
COMMIT;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["2","7"]
