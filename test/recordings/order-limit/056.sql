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
INSERT INTO item VALUES (10,250,55,4,'n0'),(20,370,35,0,'n1'),(30,180,NULL,4,'n2'),(40,300,35,0,'n3'),(50,210,45,0,'n4'),(60,150,70,1,'n5'),(70,170,35,1,'n6'),(80,240,35,3,'n7'),(90,230,10,3,'n8'),(100,390,35,4,'n9'),(110,NULL,55,2,'n10'),(120,130,50,4,'n11'),(130,NULL,25,4,'n12'),(140,350,30,1,'n13'),(150,160,35,2,'n14'),(160,190,25,1,'n15'),(170,290,30,3,'n16'),(180,320,70,1,'n17'),(190,270,55,1,'n18'),(200,120,45,4,'n19'),(210,140,25,1,'n20'),(220,220,5,2,'n21'),(230,NULL,NULL,1,'n22'),(240,200,35,3,'n23'),(250,340,10,3,'n24'),(260,310,45,2,'n25'),(270,100,25,2,'n26'),(280,110,30,4,'n27'),(290,260,50,4,'n28'),(300,280,35,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 140 ORDER BY id LIMIT 1 FOR SHARE;
#> plan item const PRIMARY
#> row ["140","350","30","1","n13"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (140)
