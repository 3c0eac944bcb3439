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
INSERT INTO item VALUES (10,390,25,0,'n0'),(20,100,25,0,'n1'),(30,130,30,2,'n2'),(40,380,55,3,'n3'),(50,NULL,5,4,'n4'),(60,210,40,4,'n5'),(70,350,30,0,'n6'),(80,180,10,4,'n7'),(90,160,5,1,'n8'),(100,190,55,1,'n9'),(110,360,10,3,'n10'),(120,NULL,5,0,'n11'),(130,320,70,1,'n12'),(140,280,75,3,'n13'),(150,150,20,1,'n14'),(160,120,55,1,'n15'),(170,250,65,2,'n16'),(180,370,NULL,4,'n17'),(190,240,65,0,'n18'),(200,330,NULL,0,'n19'),(210,220,15,4,'n20'),(220,170,75,3,'n21'),(230,110,60,3,'n22'),(240,270,40,2,'n23'),(250,200,60,4,'n24'),(260,340,45,0,'n25'),(270,260,50,0,'n26'),(280,140,NULL,3,'n27'),(290,NULL,10,2,'n28'),(300,310,35,2,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 189 ORDER BY id LIMIT 3 FOR SHARE;
#> plan (no matching row in const table)
#> + A item IS
