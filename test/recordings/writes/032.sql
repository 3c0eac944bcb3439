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
INSERT INTO item VALUES (10,110,10,2,'n0'),(20,100,5,1,'n1'),(30,120,10,4,'n2');

-- session A
BEGIN;
SAVEPOINT s;
REPLACE INTO item VALUES (10,9000,9000,2,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
SELECT * FROM item WHERE shelf < 10 FOR SHARE;
#> plan item range idx_shelf (Using index condition)
#> row ["20","100","5","1","n1"]
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.idx_shelf S (10, 30)
#> + A item.idx_shelf S (5, 20)
#> + A item.idx_shelf S,GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.idx_shelf S (10, 30)
#> - A item.idx_shelf S (5, 20)
#> - A item.idx_shelf S,GAP (10, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
