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
INSERT INTO item VALUES (10,190,35,3,'n0'),(20,260,40,4,'n1'),(30,220,30,2,'n2'),(40,240,30,0,'n3'),(50,140,5,3,'n4'),(60,NULL,45,2,'n5'),(70,200,40,2,'n6'),(80,110,35,4,'n7'),(90,170,50,0,'n8'),(100,150,40,4,'n9'),(110,160,10,2,'n10'),(120,280,5,0,'n11'),(130,180,10,1,'n12'),(140,230,40,3,'n13'),(150,130,25,3,'n14'),(160,120,35,3,'n15'),(170,270,30,1,'n16'),(180,NULL,35,1,'n17'),(190,250,20,2,'n18'),(200,100,25,3,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf < 35 AND qty > 4;
#> plan item range idx_shelf (Using where)
#> + A item IX
