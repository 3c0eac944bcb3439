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
INSERT INTO item VALUES (10,350,55,1,'n0'),(20,300,30,1,'n1'),(30,110,20,4,'n2'),(40,330,65,1,'n3'),(50,120,60,3,'n4'),(60,280,55,4,'n5'),(70,380,75,1,'n6'),(80,360,55,1,'n7'),(90,340,50,2,'n8'),(100,370,45,2,'n9'),(110,320,15,2,'n10'),(120,220,70,0,'n11'),(130,130,15,3,'n12'),(140,190,20,2,'n13'),(150,170,55,4,'n14'),(160,250,50,0,'n15'),(170,150,70,1,'n16'),(180,160,35,1,'n17'),(190,210,35,4,'n18'),(200,230,50,4,'n19'),(210,100,70,4,'n20'),(220,200,20,3,'n21'),(230,290,55,1,'n22'),(240,390,5,1,'n23'),(250,260,45,3,'n24'),(260,240,20,2,'n25'),(270,140,5,1,'n26'),(280,310,30,0,'n27'),(290,180,60,3,'n28'),(300,NULL,35,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item FORCE INDEX (PRIMARY) WHERE id = 98 AND qty < 3 ORDER BY id FOR SHARE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.PRIMARY S,GAP (100)
