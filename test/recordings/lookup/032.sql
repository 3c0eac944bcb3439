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
INSERT INTO item VALUES (10,130,15,4,'n0'),(20,180,15,2,'n1'),(30,100,10,0,'n2'),(40,120,20,4,'n3'),(50,210,25,3,'n4'),(60,190,15,2,'n5'),(70,200,5,1,'n6'),(80,150,5,4,'n7'),(90,160,30,4,'n8'),(100,110,25,1,'n9'),(110,170,10,0,'n10'),(120,140,5,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 112;
#> plan item range uk_code (Using where)
#> + A item IX
