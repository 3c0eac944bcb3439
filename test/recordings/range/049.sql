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
INSERT INTO item VALUES (10,130,5,4,'n0'),(20,140,5,0,'n1'),(30,100,10,1,'n2'),(40,110,10,4,'n3'),(50,120,10,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE code < 100 AND qty = 0 LOCK IN SHARE MODE;
#> plan item range uk_code (Using index condition; Using where)
#> + A item IS
#> + A item.uk_code S (100, 30)
