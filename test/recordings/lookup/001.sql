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
INSERT INTO item VALUES (10,100,15,0,'n0'),(20,140,10,0,'n1'),(30,170,10,0,'n2'),(40,NULL,NULL,0,'n3'),(50,150,15,2,'n4'),(60,120,20,2,'n5'),(70,130,NULL,1,'n6'),(80,110,5,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 122;
#> plan item range uk_code (Using where)
#> + A item IX
