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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,120,10,2,'n1'),(30,110,10,4,'n2');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","2"]
#> row ["30","4"]
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (supremum pseudo-record)
-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","102"]
#> row ["20","102"]
#> row ["30","104"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","102"]
#> row ["20","102"]
#> row ["30","104"]
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X (10)
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X (30)
#> - A item.PRIMARY X (supremum pseudo-record)
#> - B item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (30)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","102"]
#> row ["20","102"]
#> row ["30","104"]
