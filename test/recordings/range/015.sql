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
INSERT INTO item VALUES (10,110,10,2,'n0'),(20,160,35,2,'n1'),(30,230,60,0,'n2'),(40,190,60,2,'n3'),(50,310,25,1,'n4'),(60,360,40,2,'n5'),(70,180,20,1,'n6'),(80,100,30,3,'n7'),(90,150,65,4,'n8'),(100,290,75,1,'n9'),(110,240,75,2,'n10'),(120,330,10,2,'n11'),(130,390,30,0,'n12'),(140,NULL,55,2,'n13'),(150,340,70,3,'n14'),(160,200,25,1,'n15'),(170,NULL,30,3,'n16'),(180,250,30,3,'n17'),(190,320,25,0,'n18'),(200,130,25,0,'n19'),(210,350,40,4,'n20'),(220,370,70,0,'n21'),(230,220,75,1,'n22'),(240,NULL,75,3,'n23'),(250,170,50,4,'n24'),(260,300,35,1,'n25'),(270,260,65,3,'n26'),(280,210,40,3,'n27'),(290,120,10,2,'n28'),(300,380,15,2,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item WHERE id BETWEEN 180 AND 180 AND qty < 1 FOR UPDATE;
#> plan (Impossible WHERE noticed after reading const tables)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (180)
