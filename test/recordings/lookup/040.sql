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
INSERT INTO item VALUES (10,190,25,0,'n0'),(20,180,10,3,'n1'),(30,150,25,4,'n2'),(40,170,10,2,'n3'),(50,160,30,3,'n4'),(60,210,5,2,'n5'),(70,200,NULL,1,'n6'),(80,130,30,4,'n7'),(90,110,10,3,'n8'),(100,140,NULL,4,'n9'),(110,100,15,4,'n10'),(120,120,5,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 18 AND qty = 3 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
