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
INSERT INTO item VALUES (10,220,10,2,'n0'),(20,240,35,3,'n1'),(30,210,5,2,'n2'),(40,250,10,4,'n3'),(50,120,30,4,'n4'),(60,160,15,0,'n5'),(70,260,20,3,'n6'),(80,150,25,1,'n7'),(90,130,5,2,'n8'),(100,140,15,0,'n9'),(110,170,35,3,'n10'),(120,290,NULL,2,'n11'),(130,270,35,3,'n12'),(140,200,10,0,'n13'),(150,100,40,1,'n14'),(160,110,5,1,'n15'),(170,180,45,3,'n16'),(180,190,50,1,'n17'),(190,230,NULL,3,'n18'),(200,280,50,0,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE qty = 0 AND qty > 3;
#> plan (Impossible WHERE)
