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
INSERT INTO item VALUES (10,100,10,3,'n0'),(20,110,5,3,'n1'),(30,120,10,4,'n2'),(40,140,5,2,'n3'),(50,130,10,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (48,123,5,4,'new');
#> + A item IX
SELECT * FROM item WHERE id <= 0 FOR UPDATE;
#> plan item range PRIMARY (Using where)
