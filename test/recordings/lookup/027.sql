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
INSERT INTO item VALUES (10,380,NULL,2,'n0'),(20,320,NULL,2,'n1'),(30,120,10,2,'n2'),(40,390,55,2,'n3'),(50,280,30,4,'n4'),(60,110,60,3,'n5'),(70,140,35,2,'n6'),(80,300,50,2,'n7'),(90,230,60,2,'n8'),(100,210,25,3,'n9'),(110,NULL,NULL,1,'n10'),(120,260,5,0,'n11'),(130,170,20,2,'n12'),(140,180,10,1,'n13'),(150,270,70,2,'n14'),(160,290,NULL,4,'n15'),(170,160,50,2,'n16'),(180,190,75,0,'n17'),(190,220,25,2,'n18'),(200,310,10,3,'n19'),(210,240,35,4,'n20'),(220,130,55,3,'n21'),(230,350,45,4,'n22'),(240,330,45,0,'n23'),(250,360,45,0,'n24'),(260,340,60,3,'n25'),(270,100,NULL,0,'n26'),(280,250,40,4,'n27'),(290,150,70,2,'n28'),(300,370,75,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE id = 130 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["130"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (130)
