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
INSERT INTO item VALUES (10,140,5,3,'n0'),(20,160,5,4,'n1'),(30,100,20,3,'n2'),(40,110,20,3,'n3'),(50,120,NULL,2,'n4'),(60,170,5,1,'n5'),(70,150,20,4,'n6'),(80,130,10,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code IS NULL;
#> plan item range uk_code (Using where)
#> + A item IX
