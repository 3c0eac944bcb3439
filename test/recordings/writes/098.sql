#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,140,5,2,'n0'),(20,130,10,1,'n1'),(30,120,10,3,'n2'),(40,110,5,0,'n3'),(50,100,10,3,'n4');

-- session A
BEGIN;
SAVEPOINT s;
INSERT INTO item (code, shelf) VALUES (110,10);
#> error 1062
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.uk_code S (110, 40)
DELETE FROM item WHERE id = 49;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,GAP (50)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.PRIMARY X,GAP (50)
#> - A item.uk_code S (110, 40)
