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
INSERT INTO item VALUES (10,150,10,1,'n0'),(20,190,35,3,'n1'),(30,250,65,3,'n2'),(40,320,45,2,'n3'),(50,170,35,3,'n4'),(60,310,10,3,'n5'),(70,300,20,2,'n6'),(80,290,45,1,'n7'),(90,360,20,4,'n8'),(100,280,45,1,'n9'),(110,NULL,25,3,'n10'),(120,260,65,4,'n11'),(130,NULL,40,2,'n12'),(140,NULL,60,2,'n13'),(150,NULL,35,3,'n14'),(160,130,20,3,'n15'),(170,330,60,1,'n16'),(180,270,30,0,'n17'),(190,230,75,3,'n18'),(200,220,55,2,'n19'),(210,340,75,4,'n20'),(220,160,75,1,'n21'),(230,140,65,1,'n22'),(240,200,50,0,'n23'),(250,240,75,4,'n24'),(260,120,60,3,'n25'),(270,NULL,25,4,'n26'),(280,110,10,4,'n27'),(290,180,65,1,'n28'),(300,350,50,2,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 190 FOR SHARE;
#> plan item const PRIMARY
#> row ["190","230","75","3","n18"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (190)
