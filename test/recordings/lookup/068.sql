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
INSERT INTO item VALUES (10,170,15,3,'n0'),(20,130,5,1,'n1'),(30,110,10,3,'n2'),(40,140,5,4,'n3'),(50,100,15,0,'n4'),(60,120,5,1,'n5'),(70,150,10,2,'n6'),(80,160,20,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE id = 83 FOR SHARE;
#> plan (no matching row in const table)
#> + A item IS
