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
INSERT INTO item VALUES (10,220,30,1,'n0'),(20,280,45,1,'n1'),(30,290,30,0,'n2'),(40,270,NULL,4,'n3'),(50,210,5,0,'n4'),(60,130,50,2,'n5'),(70,240,5,0,'n6'),(80,110,NULL,3,'n7'),(90,100,25,4,'n8'),(100,260,35,2,'n9'),(110,190,20,4,'n10'),(120,120,50,0,'n11'),(130,180,5,1,'n12'),(140,150,45,2,'n13'),(150,230,20,4,'n14'),(160,250,20,3,'n15'),(170,160,15,0,'n16'),(180,170,5,4,'n17'),(190,200,35,3,'n18'),(200,140,30,1,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE qty = 4 AND qty = 2;
#> plan (Impossible WHERE)
