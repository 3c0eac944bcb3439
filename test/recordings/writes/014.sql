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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,100,5,1,'n1'),(30,110,NULL,0,'n2');

-- session A
BEGIN;
SAVEPOINT s;
INSERT IGNORE INTO item VALUES (11,113,7,2,'new');
#> + A item IX
SELECT * FROM item WHERE id >= 10 AND id <= 20 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["10","120","5","1","n0"]
#> row ["11","113","7","2","new"]
#> row ["20","100","5","1","n1"]
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X,GAP (11)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (11)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X,GAP (11)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (11)
