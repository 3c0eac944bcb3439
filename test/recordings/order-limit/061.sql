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
INSERT INTO item VALUES (10,180,15,1,'n0'),(20,280,5,1,'n1'),(30,260,40,3,'n2'),(40,200,15,0,'n3'),(50,210,25,2,'n4'),(60,220,20,4,'n5'),(70,170,20,1,'n6'),(80,270,35,1,'n7'),(90,250,40,0,'n8'),(100,230,15,3,'n9'),(110,190,10,0,'n10'),(120,160,20,3,'n11'),(130,290,40,3,'n12'),(140,NULL,NULL,0,'n13'),(150,240,20,3,'n14'),(160,140,10,1,'n15'),(170,130,NULL,3,'n16'),(180,120,45,2,'n17'),(190,100,NULL,0,'n18'),(200,110,35,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 128 AND qty > 1 LIMIT 1;
#> plan item range uk_code (Using where)
#> + A item IX
