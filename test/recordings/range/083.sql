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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,100,10,4,'n1'),(30,110,10,0,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE code BETWEEN 119 AND 121 LOCK IN SHARE MODE;
#> plan item range uk_code (Using where; Using index)
#> row ["10"]
#> + A item IS
#> + A item.uk_code S,REC_NOT_GAP (120, 10)
