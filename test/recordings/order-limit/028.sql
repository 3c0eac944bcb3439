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
INSERT INTO item VALUES (10,120,15,4,'n0'),(20,380,25,2,'n1'),(30,190,75,3,'n2'),(40,150,75,1,'n3'),(50,270,45,0,'n4'),(60,110,65,1,'n5'),(70,290,70,2,'n6'),(80,230,60,0,'n7'),(90,390,55,1,'n8'),(100,140,60,0,'n9'),(110,180,70,0,'n10'),(120,240,40,3,'n11'),(130,220,65,3,'n12'),(140,210,20,2,'n13'),(150,300,45,1,'n14'),(160,320,45,0,'n15'),(170,NULL,75,0,'n16'),(180,370,25,1,'n17'),(190,340,15,0,'n18'),(200,360,65,3,'n19'),(210,170,20,3,'n20'),(220,200,15,1,'n21'),(230,160,NULL,0,'n22'),(240,280,50,2,'n23'),(250,330,75,2,'n24'),(260,310,25,2,'n25'),(270,130,15,2,'n26'),(280,NULL,60,2,'n27'),(290,100,75,2,'n28'),(300,260,35,4,'n29');

-- session A
BEGIN;
DELETE FROM item WHERE code = 272 ORDER BY id DESC LIMIT 3;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.uk_code X,GAP (280, 240)
