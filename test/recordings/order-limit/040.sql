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
INSERT INTO item VALUES (10,180,5,1,'n0'),(20,320,NULL,0,'n1'),(30,300,25,1,'n2'),(40,310,NULL,2,'n3'),(50,280,25,1,'n4'),(60,230,25,3,'n5'),(70,250,10,0,'n6'),(80,NULL,60,3,'n7'),(90,150,65,0,'n8'),(100,160,65,2,'n9'),(110,130,50,2,'n10'),(120,210,45,2,'n11'),(130,100,35,1,'n12'),(140,290,30,3,'n13'),(150,350,75,1,'n14'),(160,360,NULL,1,'n15'),(170,NULL,35,3,'n16'),(180,390,60,0,'n17'),(190,270,10,3,'n18'),(200,240,20,0,'n19'),(210,110,55,3,'n20'),(220,260,50,3,'n21'),(230,140,NULL,3,'n22'),(240,190,65,0,'n23'),(250,220,40,2,'n24'),(260,340,30,1,'n25'),(270,330,20,2,'n26'),(280,NULL,5,1,'n27'),(290,380,25,4,'n28'),(300,200,75,1,'n29');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (uk_code) WHERE code = 100 ORDER BY code LIMIT 2 FOR SHARE;
#> plan item const uk_code
#> row ["130","100","35","1","n12"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (130)
#> + A item.uk_code S,REC_NOT_GAP (100, 130)
