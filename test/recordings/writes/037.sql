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
INSERT INTO item VALUES (10,140,5,2,'n0'),(20,110,5,3,'n1'),(30,100,10,1,'n2'),(40,130,NULL,1,'n3'),(50,120,5,3,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
INSERT INTO item (code, shelf) VALUES (110,3);
#> error 1062
#> + A item IX
#> + A item.uk_code S (110, 20)
SELECT * FROM item WHERE id >= 50 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["50","120","5","3","n4"]
#> + A item.PRIMARY X,REC_NOT_GAP (50)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.uk_code S (110, 20)
