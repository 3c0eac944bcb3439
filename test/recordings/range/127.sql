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
INSERT INTO item VALUES (10,250,20,0,'n0'),(20,160,5,2,'n1'),(30,290,45,1,'n2'),(40,280,10,0,'n3'),(50,120,10,1,'n4'),(60,100,30,1,'n5'),(70,230,30,3,'n6'),(80,130,40,2,'n7'),(90,150,30,4,'n8'),(100,140,35,4,'n9'),(110,180,35,1,'n10'),(120,270,NULL,3,'n11'),(130,170,35,0,'n12'),(140,260,40,2,'n13'),(150,190,NULL,1,'n14'),(160,110,NULL,2,'n15'),(170,220,50,2,'n16'),(180,240,30,0,'n17'),(190,200,25,0,'n18'),(200,210,NULL,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf BETWEEN 9000 AND 9000;
#> plan item range idx_shelf (Using where)
#> + A item IX
