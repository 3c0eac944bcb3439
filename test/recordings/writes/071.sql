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
INSERT INTO item VALUES (10,140,10,0,'n0'),(20,110,10,3,'n1'),(30,130,5,2,'n2'),(40,120,5,2,'n3'),(50,100,10,1,'n4');

-- session A
BEGIN;
SAVEPOINT s;
INSERT INTO item (code, shelf) VALUES (99,9);
#> + A item IX
DELETE FROM item WHERE id = 49;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,GAP (50)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,GAP (50)
