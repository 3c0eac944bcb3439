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
INSERT INTO item VALUES (10,170,30,4,'n0'),(20,340,55,4,'n1'),(30,110,65,0,'n2'),(40,150,45,4,'n3'),(50,NULL,60,1,'n4'),(60,160,10,3,'n5'),(70,240,45,0,'n6'),(80,370,10,3,'n7'),(90,270,25,2,'n8'),(100,100,60,4,'n9'),(110,130,55,4,'n10'),(120,290,40,0,'n11'),(130,190,20,0,'n12'),(140,300,60,0,'n13'),(150,NULL,65,2,'n14'),(160,360,60,2,'n15'),(170,210,60,1,'n16'),(180,250,30,2,'n17'),(190,120,60,4,'n18'),(200,220,40,3,'n19'),(210,260,60,1,'n20'),(220,230,35,1,'n21'),(230,140,65,3,'n22'),(240,NULL,45,2,'n23'),(250,280,40,1,'n24'),(260,310,35,2,'n25'),(270,390,15,1,'n26'),(280,180,30,0,'n27'),(290,320,5,0,'n28'),(300,350,40,4,'n29');

-- session A
BEGIN;
SELECT id FROM item WHERE id = 170 AND qty < 2 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["170"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (170)
