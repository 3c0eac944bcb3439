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
INSERT INTO item VALUES (10,130,10,4,'n0'),(20,NULL,NULL,2,'n1'),(30,110,NULL,3,'n2'),(40,120,10,2,'n3'),(50,100,10,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (48,0,12,4,'new'),(51,118,13,4,'new');
#> + A item IX
UPDATE item SET qty = qty + 1 WHERE id = 12;
#> plan item range PRIMARY (Using where)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
