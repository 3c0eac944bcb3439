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
INSERT INTO item VALUES (10,160,15,4,'n0'),(20,140,25,4,'n1'),(30,180,30,4,'n2'),(40,270,5,1,'n3'),(50,290,30,3,'n4'),(60,120,30,4,'n5'),(70,220,20,4,'n6'),(80,130,30,2,'n7'),(90,190,40,0,'n8'),(100,280,50,4,'n9'),(110,230,45,0,'n10'),(120,260,45,3,'n11'),(130,NULL,25,4,'n12'),(140,NULL,20,4,'n13'),(150,110,35,3,'n14'),(160,240,10,2,'n15'),(170,200,25,4,'n16'),(180,NULL,25,1,'n17'),(190,170,15,3,'n18'),(200,250,15,1,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 14;
#> plan item range idx_shelf (Using where)
#> + A item IX
