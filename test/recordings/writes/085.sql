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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,110,5,0,'n1'),(30,100,10,1,'n2');

-- session A
BEGIN;
SAVEPOINT s;
DELETE FROM item WHERE id = 31;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X (10, 30)
#> + A item.idx_shelf X (supremum pseudo-record)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf X (10, 30)
#> - A item.idx_shelf X (supremum pseudo-record)
