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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,130,5,3,'n1'),(30,100,5,4,'n2'),(40,110,10,0,'n3'),(50,140,10,0,'n4');

-- session A
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (22,120,10,4,'new'),(39,NULL,0,4,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (30)
#> + A item.uk_code S (120, 10)
SELECT * FROM item WHERE id < 11 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where)
#> row ["10","120","5","0","n0"]
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S,GAP (20)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY S (10)
#> - A item.PRIMARY S,GAP (20)
#> - A item.PRIMARY X,GAP (30)
#> - A item.uk_code S (120, 10)
