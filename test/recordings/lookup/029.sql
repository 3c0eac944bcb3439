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
INSERT INTO item VALUES (10,360,75,4,'n0'),(20,130,30,4,'n1'),(30,190,75,0,'n2'),(40,230,10,0,'n3'),(50,390,10,0,'n4'),(60,270,70,2,'n5'),(70,350,40,0,'n6'),(80,250,70,1,'n7'),(90,200,35,4,'n8'),(100,260,30,3,'n9'),(110,210,10,0,'n10'),(120,NULL,25,3,'n11'),(130,NULL,15,3,'n12'),(140,180,5,3,'n13'),(150,100,50,1,'n14'),(160,340,75,4,'n15'),(170,310,5,4,'n16'),(180,220,20,3,'n17'),(190,150,50,4,'n18'),(200,330,10,1,'n19'),(210,160,15,2,'n20'),(220,290,10,1,'n21'),(230,320,15,2,'n22'),(240,170,20,2,'n23'),(250,380,50,0,'n24'),(260,110,25,2,'n25'),(270,240,20,0,'n26'),(280,300,30,0,'n27'),(290,140,NULL,4,'n28'),(300,370,NULL,2,'n29');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 71 AND qty = 2;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (80)
