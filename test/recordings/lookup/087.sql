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
INSERT INTO item VALUES (10,190,10,2,'n0'),(20,NULL,15,4,'n1'),(30,NULL,40,3,'n2'),(40,140,25,3,'n3'),(50,160,15,3,'n4'),(60,100,10,3,'n5'),(70,110,10,1,'n6'),(80,NULL,10,1,'n7'),(90,250,50,0,'n8'),(100,210,15,4,'n9'),(110,260,30,3,'n10'),(120,120,25,2,'n11'),(130,180,15,2,'n12'),(140,240,30,1,'n13'),(150,150,15,0,'n14'),(160,130,NULL,0,'n15'),(170,220,25,4,'n16'),(180,290,10,4,'n17'),(190,200,15,4,'n18'),(200,170,15,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE id = 202 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
