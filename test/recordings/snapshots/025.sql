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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,120,5,0,'n1'),(30,110,5,2,'n2');

-- session C
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
INSERT INTO item VALUES (32,NULL,5,7,'new');
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
-- session A
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","11"]
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (32)
#> + A item.PRIMARY X (supremum pseudo-record)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","311"]
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["3","311"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X (10)
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X (30)
#> - A item.PRIMARY X (32)
#> - A item.PRIMARY X (supremum pseudo-record)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","102"]
#> row ["30","102"]
#> row ["32","107"]
