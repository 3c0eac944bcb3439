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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,110,10,4,'n1'),(30,100,5,1,'n2'),(40,130,5,3,'n3'),(50,140,10,3,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 101 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.uk_code S,GAP (110, 20)
