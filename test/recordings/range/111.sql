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
INSERT INTO item VALUES (10,260,35,3,'n0'),(20,300,55,4,'n1'),(30,220,55,1,'n2'),(40,280,75,2,'n3'),(50,210,55,1,'n4'),(60,270,45,3,'n5'),(70,370,70,3,'n6'),(80,160,55,2,'n7'),(90,150,15,3,'n8'),(100,290,25,4,'n9'),(110,250,30,4,'n10'),(120,120,75,4,'n11'),(130,170,40,1,'n12'),(140,180,10,2,'n13'),(150,200,20,2,'n14'),(160,110,NULL,3,'n15'),(170,310,60,3,'n16'),(180,130,70,0,'n17'),(190,350,65,4,'n18'),(200,360,NULL,0,'n19'),(210,190,50,2,'n20'),(220,100,55,0,'n21'),(230,390,25,3,'n22'),(240,230,50,3,'n23'),(250,380,65,0,'n24'),(260,140,35,4,'n25'),(270,330,40,1,'n26'),(280,340,50,0,'n27'),(290,NULL,25,1,'n28'),(300,320,50,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id >= 9000;
#> plan item range PRIMARY (Using where)
#> + A item IX
