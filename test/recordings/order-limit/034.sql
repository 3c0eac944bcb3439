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
INSERT INTO item VALUES (10,170,10,2,'n0'),(20,180,15,0,'n1'),(30,140,20,0,'n2'),(40,190,20,0,'n3'),(50,130,10,0,'n4'),(60,110,20,2,'n5'),(70,200,20,1,'n6'),(80,210,25,0,'n7'),(90,150,NULL,4,'n8'),(100,120,10,2,'n9'),(110,NULL,5,1,'n10'),(120,100,20,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf >= 9000 ORDER BY shelf LIMIT 2;
#> plan item range idx_shelf (Using where; Using temporary)
#> + A item IX
