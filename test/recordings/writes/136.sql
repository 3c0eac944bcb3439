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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,120,5,1,'n1'),(30,130,10,0,'n2'),(40,100,5,1,'n3'),(50,110,5,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (48,119,7,3,'new');
#> + A item IX
DELETE FROM item WHERE code > 140;
#> plan item range uk_code (Using where)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
