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
INSERT INTO item VALUES (10,130,30,3,'n0'),(20,240,50,2,'n1'),(30,340,35,1,'n2'),(40,260,65,1,'n3'),(50,360,75,3,'n4'),(60,170,45,3,'n5'),(70,320,40,4,'n6'),(80,110,25,3,'n7'),(90,330,70,4,'n8'),(100,180,55,4,'n9'),(110,290,30,4,'n10'),(120,210,15,1,'n11'),(130,230,25,3,'n12'),(140,280,25,1,'n13'),(150,370,40,2,'n14'),(160,380,40,2,'n15'),(170,390,NULL,2,'n16'),(180,350,60,2,'n17'),(190,200,5,4,'n18'),(200,310,70,4,'n19'),(210,120,30,1,'n20'),(220,220,75,2,'n21'),(230,100,60,3,'n22'),(240,270,5,0,'n23'),(250,300,45,2,'n24'),(260,160,15,1,'n25'),(270,150,5,2,'n26'),(280,250,20,4,'n27'),(290,140,75,0,'n28'),(300,190,10,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 0 ORDER BY id LIMIT 2;
#> plan item range uk_code (Using where; Using temporary)
#> + A item IX
