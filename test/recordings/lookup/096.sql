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
INSERT INTO item VALUES (10,100,35,4,'n0'),(20,260,20,0,'n1'),(30,230,70,2,'n2'),(40,310,60,1,'n3'),(50,NULL,75,4,'n4'),(60,330,50,1,'n5'),(70,370,25,4,'n6'),(80,290,50,4,'n7'),(90,170,NULL,0,'n8'),(100,200,70,0,'n9'),(110,340,75,4,'n10'),(120,130,10,1,'n11'),(130,140,45,0,'n12'),(140,250,50,2,'n13'),(150,120,NULL,0,'n14'),(160,160,60,1,'n15'),(170,220,35,0,'n16'),(180,190,NULL,3,'n17'),(190,380,50,1,'n18'),(200,150,55,4,'n19'),(210,210,60,3,'n20'),(220,320,15,0,'n21'),(230,350,20,4,'n22'),(240,280,50,3,'n23'),(250,390,10,2,'n24'),(260,240,NULL,4,'n25'),(270,300,45,2,'n26'),(280,180,10,1,'n27'),(290,270,60,2,'n28'),(300,NULL,25,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 13 FOR UPDATE;
#> plan item ref idx_shelf
#> + A item IX
