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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,110,10,3,'n1'),(30,120,10,2,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT code FROM item WHERE code = 100 LOCK IN SHARE MODE;
#> plan item const uk_code (Using index)
#> row ["100"]
#> + A item IS
#> + A item.uk_code S,REC_NOT_GAP (100, 10)
