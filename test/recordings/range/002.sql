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
INSERT INTO item VALUES (10,NULL,10,3,'n0'),(20,110,5,1,'n1'),(30,180,20,2,'n2'),(40,NULL,NULL,1,'n3'),(50,140,15,3,'n4'),(60,130,30,2,'n5'),(70,120,30,2,'n6'),(80,NULL,5,3,'n7'),(90,100,10,4,'n8'),(100,190,NULL,3,'n9'),(110,200,15,0,'n10'),(120,150,30,3,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT id FROM item FORCE INDEX (idx_shelf) WHERE shelf <= 0 AND qty > 3 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using index condition; Using where)
#> + A item IS
