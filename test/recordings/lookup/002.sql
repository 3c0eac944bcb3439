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
INSERT INTO item VALUES (10,140,10,2,'n0'),(20,120,5,3,'n1'),(30,110,5,0,'n2'),(40,NULL,10,2,'n3'),(50,100,5,4,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 119 AND qty < 3 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.uk_code S,GAP (120, 20)
