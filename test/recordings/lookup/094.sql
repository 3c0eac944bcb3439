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
INSERT INTO item VALUES (10,230,30,1,'n0'),(20,NULL,30,1,'n1'),(30,130,20,2,'n2'),(40,290,25,3,'n3'),(50,180,45,3,'n4'),(60,110,40,0,'n5'),(70,250,55,3,'n6'),(80,140,55,2,'n7'),(90,280,35,4,'n8'),(100,120,50,2,'n9'),(110,310,20,1,'n10'),(120,370,60,4,'n11'),(130,300,35,3,'n12'),(140,270,35,2,'n13'),(150,360,40,0,'n14'),(160,210,55,0,'n15'),(170,190,45,4,'n16'),(180,340,50,0,'n17'),(190,200,25,4,'n18'),(200,390,30,2,'n19'),(210,160,NULL,2,'n20'),(220,380,20,4,'n21'),(230,260,65,3,'n22'),(240,100,5,1,'n23'),(250,170,NULL,0,'n24'),(260,150,75,4,'n25'),(270,220,5,2,'n26'),(280,320,50,0,'n27'),(290,350,60,3,'n28'),(300,240,20,2,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 33;
#> plan item range idx_shelf (Using where)
#> + A item IX
