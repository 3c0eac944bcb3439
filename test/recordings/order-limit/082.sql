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
INSERT INTO item VALUES (10,370,NULL,0,'n0'),(20,380,50,2,'n1'),(30,170,25,2,'n2'),(40,240,35,3,'n3'),(50,140,NULL,1,'n4'),(60,160,55,1,'n5'),(70,330,15,0,'n6'),(80,340,5,1,'n7'),(90,130,35,4,'n8'),(100,100,25,2,'n9'),(110,300,5,1,'n10'),(120,270,50,4,'n11'),(130,220,40,4,'n12'),(140,350,65,4,'n13'),(150,250,50,1,'n14'),(160,310,30,0,'n15'),(170,110,70,0,'n16'),(180,180,15,0,'n17'),(190,200,5,0,'n18'),(200,NULL,65,4,'n19'),(210,150,55,0,'n20'),(220,360,25,2,'n21'),(230,260,30,3,'n22'),(240,120,50,2,'n23'),(250,NULL,35,2,'n24'),(260,320,35,0,'n25'),(270,230,20,2,'n26'),(280,210,75,4,'n27'),(290,280,20,1,'n28'),(300,190,5,4,'n29');

-- session A
BEGIN;
UPDATE item FORCE INDEX (PRIMARY) SET qty = qty + 1 WHERE id = 242 AND qty > 0 ORDER BY id LIMIT 3;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (250)
