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
INSERT INTO item VALUES (10,330,60,3,'n0'),(20,110,65,2,'n1'),(30,210,50,4,'n2'),(40,340,60,0,'n3'),(50,150,55,0,'n4'),(60,170,55,4,'n5'),(70,230,50,4,'n6'),(80,NULL,25,4,'n7'),(90,350,55,0,'n8'),(100,180,30,2,'n9'),(110,280,65,0,'n10'),(120,300,55,1,'n11'),(130,200,50,3,'n12'),(140,120,25,4,'n13'),(150,360,15,2,'n14'),(160,380,20,2,'n15'),(170,320,5,3,'n16'),(180,130,10,1,'n17'),(190,160,5,1,'n18'),(200,250,55,3,'n19'),(210,NULL,40,3,'n20'),(220,270,15,3,'n21'),(230,240,30,1,'n22'),(240,310,35,2,'n23'),(250,290,65,4,'n24'),(260,370,5,0,'n25'),(270,190,55,0,'n26'),(280,NULL,5,2,'n27'),(290,390,20,3,'n28'),(300,260,NULL,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf IS NOT NULL AND qty > 4;
#> plan item index PRIMARY (Using where)
#> + A item IX
