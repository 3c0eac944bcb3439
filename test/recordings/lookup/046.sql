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
INSERT INTO item VALUES (10,110,NULL,4,'n0'),(20,120,5,3,'n1'),(30,100,10,2,'n2');

-- session A
BEGIN;
DELETE FROM item WHERE qty = 3 AND qty < 0;
#> plan (Impossible WHERE)
