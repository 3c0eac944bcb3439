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
INSERT INTO item VALUES (10,130,NULL,4,'n0'),(20,NULL,10,4,'n1'),(30,140,5,0,'n2'),(40,100,10,1,'n3'),(50,120,5,0,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code >= 9000 LOCK IN SHARE MODE;
#> plan item range uk_code (Using index condition)
#> + A item IS
