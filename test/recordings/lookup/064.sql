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
INSERT INTO item VALUES (10,220,25,2,'n0'),(20,190,50,4,'n1'),(30,120,50,3,'n2'),(40,NULL,10,0,'n3'),(50,130,25,4,'n4'),(60,170,35,1,'n5'),(70,280,NULL,0,'n6'),(80,100,40,3,'n7'),(90,200,NULL,2,'n8'),(100,240,35,2,'n9'),(110,270,45,2,'n10'),(120,210,50,1,'n11'),(130,110,45,1,'n12'),(140,160,45,4,'n13'),(150,250,45,0,'n14'),(160,260,25,4,'n15'),(170,150,45,3,'n16'),(180,NULL,20,4,'n17'),(190,230,25,3,'n18'),(200,290,5,0,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 170 AND qty > 2;
#> plan item range uk_code (Using where)
#> + A item IX
