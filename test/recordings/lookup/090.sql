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
INSERT INTO item VALUES (10,170,30,0,'n0'),(20,220,15,0,'n1'),(30,NULL,10,1,'n2'),(40,230,50,3,'n3'),(50,100,10,1,'n4'),(60,190,10,0,'n5'),(70,250,45,3,'n6'),(80,280,45,3,'n7'),(90,110,20,0,'n8'),(100,210,30,3,'n9'),(110,150,30,1,'n10'),(120,160,20,1,'n11'),(130,NULL,10,0,'n12'),(140,200,15,3,'n13'),(150,NULL,40,2,'n14'),(160,260,50,0,'n15'),(170,140,10,0,'n16'),(180,290,35,4,'n17'),(190,240,45,0,'n18'),(200,130,5,2,'n19');

-- session A
BEGIN;
SELECT qty FROM item WHERE qty = 3 AND qty < 2 FOR UPDATE;
#> plan (Impossible WHERE)
