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
INSERT INTO item VALUES (10,160,20,2,'n0'),(20,110,50,4,'n1'),(30,130,5,3,'n2'),(40,120,5,2,'n3'),(50,170,35,3,'n4'),(60,260,45,2,'n5'),(70,100,45,3,'n6'),(80,150,30,4,'n7'),(90,240,40,2,'n8'),(100,290,35,4,'n9'),(110,200,25,2,'n10'),(120,280,30,2,'n11'),(130,210,50,2,'n12'),(140,140,10,0,'n13'),(150,190,25,2,'n14'),(160,NULL,30,1,'n15'),(170,180,15,3,'n16'),(180,NULL,35,2,'n17'),(190,230,15,1,'n18'),(200,250,25,3,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE qty = 4 AND qty < 3;
#> plan (Impossible WHERE)
