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
INSERT INTO item VALUES (10,130,25,0,'n0'),(20,290,25,2,'n1'),(30,250,65,0,'n2'),(40,230,20,4,'n3'),(50,100,40,1,'n4'),(60,110,NULL,0,'n5'),(70,270,20,4,'n6'),(80,NULL,40,0,'n7'),(90,320,60,2,'n8'),(100,260,60,2,'n9'),(110,380,10,3,'n10'),(120,390,5,1,'n11'),(130,160,65,2,'n12'),(140,140,5,4,'n13'),(150,120,NULL,1,'n14'),(160,210,5,4,'n15'),(170,220,15,0,'n16'),(180,170,NULL,1,'n17'),(190,330,45,3,'n18'),(200,280,20,1,'n19'),(210,200,35,1,'n20'),(220,300,30,4,'n21'),(230,240,5,2,'n22'),(240,190,65,0,'n23'),(250,350,70,3,'n24'),(260,150,35,0,'n25'),(270,340,20,0,'n26'),(280,180,35,4,'n27'),(290,360,5,4,'n28'),(300,NULL,30,3,'n29');

-- session A
BEGIN;
DELETE FROM item WHERE qty = 4 AND qty < 4;
#> plan (Impossible WHERE)
