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
INSERT INTO item VALUES (10,100,10,3,'n0'),(20,120,5,1,'n1'),(30,110,5,2,'n2');

-- session A
BEGIN;
SAVEPOINT s;
UPDATE item SET shelf = 8 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
DELETE FROM item WHERE shelf = 9;
#> plan item range idx_shelf (Using where)
#> + A item.idx_shelf X,GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.idx_shelf X,GAP (10, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
