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
INSERT INTO item VALUES (10,180,15,0,'n0'),(20,130,10,3,'n1'),(30,200,NULL,4,'n2'),(40,210,20,3,'n3'),(50,140,25,1,'n4'),(60,170,10,2,'n5'),(70,100,30,2,'n6'),(80,110,15,4,'n7'),(90,160,5,3,'n8'),(100,NULL,10,0,'n9'),(110,190,20,4,'n10'),(120,150,NULL,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 213;
#> plan item range uk_code (Using where)
#> + A item IX
