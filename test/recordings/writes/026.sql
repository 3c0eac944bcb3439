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
INSERT INTO item VALUES (10,100,10,4,'n0'),(20,120,5,4,'n1'),(30,110,5,2,'n2');

-- session A
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (20,113,8,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
DELETE FROM item WHERE shelf = 9000;
#> plan item range idx_shelf (Using where)
#> + A item.idx_shelf X (supremum pseudo-record)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.idx_shelf X (supremum pseudo-record)
