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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,110,10,4,'n1'),(30,100,5,4,'n2');

-- session A
BEGIN;
UPDATE item SET shelf = 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
UPDATE item SET code = 103 WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session B
BEGIN;
INSERT INTO item VALUES (13,111,5,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + B item IX
-- session A
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (30)
-- session B
DELETE FROM item WHERE code = 120;
#> plan item range uk_code (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.uk_code X,REC_NOT_GAP (120, 10)
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.uk_code X,REC_NOT_GAP (120, 10)
