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
INSERT INTO item VALUES (10,120,35,3,'n0'),(20,260,35,0,'n1'),(30,160,45,2,'n2'),(40,190,10,2,'n3'),(50,NULL,50,0,'n4'),(60,280,20,2,'n5'),(70,150,25,2,'n6'),(80,110,45,3,'n7'),(90,240,15,1,'n8'),(100,130,20,2,'n9'),(110,180,25,0,'n10'),(120,220,50,1,'n11'),(130,250,20,2,'n12'),(140,290,NULL,4,'n13'),(150,140,50,3,'n14'),(160,NULL,40,1,'n15'),(170,170,10,3,'n16'),(180,100,10,3,'n17'),(190,200,25,2,'n18'),(200,NULL,35,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 18 AND qty < 0 FOR UPDATE;
#> plan item ref idx_shelf (Using where)
#> + A item IX
