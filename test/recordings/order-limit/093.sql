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
INSERT INTO item VALUES (10,300,35,4,'n0'),(20,270,30,0,'n1'),(30,120,35,3,'n2'),(40,140,NULL,0,'n3'),(50,240,40,0,'n4'),(60,210,55,3,'n5'),(70,250,20,0,'n6'),(80,350,30,0,'n7'),(90,310,15,1,'n8'),(100,290,35,2,'n9'),(110,NULL,25,2,'n10'),(120,NULL,75,3,'n11'),(130,160,70,3,'n12'),(140,330,40,1,'n13'),(150,320,55,3,'n14'),(160,110,25,2,'n15'),(170,100,NULL,3,'n16'),(180,380,50,1,'n17'),(190,190,15,2,'n18'),(200,NULL,20,3,'n19'),(210,130,60,0,'n20'),(220,340,40,1,'n21'),(230,220,55,1,'n22'),(240,360,65,1,'n23'),(250,370,55,4,'n24'),(260,260,25,4,'n25'),(270,230,NULL,0,'n26'),(280,NULL,60,2,'n27'),(290,180,25,4,'n28'),(300,150,20,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 208 ORDER BY id FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
