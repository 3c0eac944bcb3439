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
INSERT INTO item VALUES (10,360,50,3,'n0'),(20,340,65,0,'n1'),(30,210,40,1,'n2'),(40,NULL,20,3,'n3'),(50,280,65,4,'n4'),(60,290,NULL,1,'n5'),(70,320,35,1,'n6'),(80,NULL,75,1,'n7'),(90,190,30,4,'n8'),(100,270,45,4,'n9'),(110,230,NULL,3,'n10'),(120,180,70,1,'n11'),(130,350,20,4,'n12'),(140,240,50,2,'n13'),(150,200,5,2,'n14'),(160,390,25,4,'n15'),(170,160,45,2,'n16'),(180,220,25,1,'n17'),(190,380,10,3,'n18'),(200,300,10,4,'n19'),(210,330,50,0,'n20'),(220,120,50,3,'n21'),(230,150,50,4,'n22'),(240,170,15,4,'n23'),(250,130,10,4,'n24'),(260,370,55,1,'n25'),(270,140,45,3,'n26'),(280,310,30,0,'n27'),(290,NULL,25,1,'n28'),(300,250,45,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE code = 240 LOCK IN SHARE MODE;
#> plan item const uk_code (Using index)
#> row ["140"]
#> + A item IS
#> + A item.uk_code S,REC_NOT_GAP (240, 140)
