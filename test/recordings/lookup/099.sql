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
INSERT INTO item VALUES (10,100,45,2,'n0'),(20,200,5,0,'n1'),(30,230,30,2,'n2'),(40,210,30,3,'n3'),(50,140,10,0,'n4'),(60,260,NULL,2,'n5'),(70,120,45,4,'n6'),(80,NULL,35,2,'n7'),(90,290,40,4,'n8'),(100,240,25,4,'n9'),(110,150,5,1,'n10'),(120,270,20,0,'n11'),(130,130,45,3,'n12'),(140,220,40,2,'n13'),(150,180,40,3,'n14'),(160,NULL,30,4,'n15'),(170,190,50,2,'n16'),(180,170,30,2,'n17'),(190,110,45,2,'n18'),(200,160,25,3,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE shelf = 28 FOR UPDATE;
#> plan item ref idx_shelf (Using index)
#> + A item IX
