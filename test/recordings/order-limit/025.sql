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
INSERT INTO item VALUES (10,140,20,3,'n0'),(20,230,20,4,'n1'),(30,270,5,0,'n2'),(40,280,NULL,3,'n3'),(50,220,NULL,4,'n4'),(60,130,5,0,'n5'),(70,100,25,1,'n6'),(80,160,40,4,'n7'),(90,NULL,10,0,'n8'),(100,190,10,1,'n9'),(110,180,50,0,'n10'),(120,110,5,4,'n11'),(130,290,15,2,'n12'),(140,120,15,4,'n13'),(150,150,5,0,'n14'),(160,250,15,0,'n15'),(170,260,25,2,'n16'),(180,200,5,0,'n17'),(190,240,45,4,'n18'),(200,NULL,35,4,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE qty = 3 AND qty = 0 ORDER BY id DESC LIMIT 1 LOCK IN SHARE MODE;
#> plan (Impossible WHERE)
