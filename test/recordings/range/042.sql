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
INSERT INTO item VALUES (10,100,5,0,'n0'),(20,140,5,1,'n1'),(30,130,5,4,'n2'),(40,120,10,1,'n3'),(50,110,10,1,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item FORCE INDEX (PRIMARY) SET qty = qty + 1 WHERE id BETWEEN 29 AND 30 AND qty = 1;
#> plan item range PRIMARY (Using where)
#> + A item IX
