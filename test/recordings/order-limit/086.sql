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
INSERT INTO item VALUES (10,290,10,4,'n0'),(20,360,NULL,4,'n1'),(30,150,65,0,'n2'),(40,350,30,3,'n3'),(50,120,15,1,'n4'),(60,240,35,2,'n5'),(70,110,30,0,'n6'),(80,210,55,0,'n7'),(90,130,70,2,'n8'),(100,250,70,2,'n9'),(110,300,5,2,'n10'),(120,320,NULL,3,'n11'),(130,330,40,1,'n12'),(140,270,65,0,'n13'),(150,180,5,1,'n14'),(160,100,55,0,'n15'),(170,200,20,1,'n16'),(180,370,35,2,'n17'),(190,220,20,1,'n18'),(200,140,55,4,'n19'),(210,160,15,3,'n20'),(220,230,20,1,'n21'),(230,260,50,4,'n22'),(240,310,55,4,'n23'),(250,340,5,3,'n24'),(260,390,20,0,'n25'),(270,280,20,0,'n26'),(280,190,30,3,'n27'),(290,380,55,0,'n28'),(300,170,5,0,'n29');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (uk_code) WHERE code = 0 ORDER BY code LIMIT 3 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
#> + A item.uk_code X,GAP (100, 160)
