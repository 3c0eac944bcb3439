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
INSERT INTO item VALUES (10,250,5,0,'n0'),(20,110,25,3,'n1'),(30,380,10,1,'n2'),(40,310,15,2,'n3'),(50,150,45,0,'n4'),(60,230,20,0,'n5'),(70,270,35,1,'n6'),(80,360,20,2,'n7'),(90,170,50,2,'n8'),(100,NULL,65,4,'n9'),(110,280,40,4,'n10'),(120,340,5,1,'n11'),(130,290,35,1,'n12'),(140,130,20,1,'n13'),(150,210,15,0,'n14'),(160,190,45,2,'n15'),(170,120,65,1,'n16'),(180,240,30,2,'n17'),(190,NULL,70,3,'n18'),(200,350,45,0,'n19'),(210,100,75,2,'n20'),(220,220,75,3,'n21'),(230,160,NULL,4,'n22'),(240,260,15,4,'n23'),(250,390,55,1,'n24'),(260,320,30,3,'n25'),(270,370,60,2,'n26'),(280,NULL,35,0,'n27'),(290,330,10,1,'n28'),(300,300,NULL,1,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE id = 289 AND qty > 1 ORDER BY id LIMIT 2;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (290)
