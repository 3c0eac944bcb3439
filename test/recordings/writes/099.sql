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
INSERT INTO item VALUES (10,170,15,1,'n0'),(20,160,10,0,'n1'),(30,110,5,2,'n2'),(40,140,20,1,'n3'),(50,150,10,1,'n4'),(60,NULL,10,2,'n5'),(70,100,5,2,'n6'),(80,130,20,1,'n7');

-- session A
BEGIN;
SAVEPOINT s;
UPDATE item SET code = 131 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X (10, 20)
#> + A item.idx_shelf X (10, 50)
#> + A item.uk_code S,GAP (140, 40)
#> + A item.uk_code X,GAP (140, 40)
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.idx_shelf X (10, 20)
#> - A item.idx_shelf X (10, 50)
#> - A item.uk_code S,GAP (140, 40)
#> - A item.uk_code X,GAP (140, 40)
