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
INSERT INTO item VALUES (10,180,25,4,'n0'),(20,310,65,2,'n1'),(30,270,35,4,'n2'),(40,390,50,2,'n3'),(50,280,60,1,'n4'),(60,120,55,4,'n5'),(70,190,25,4,'n6'),(80,370,5,2,'n7'),(90,220,25,0,'n8'),(100,200,20,1,'n9'),(110,300,35,1,'n10'),(120,380,45,1,'n11'),(130,360,30,0,'n12'),(140,290,70,0,'n13'),(150,210,10,3,'n14'),(160,100,20,0,'n15'),(170,320,10,4,'n16'),(180,260,60,1,'n17'),(190,250,20,3,'n18'),(200,330,70,0,'n19'),(210,240,40,0,'n20'),(220,NULL,40,1,'n21'),(230,170,60,1,'n22'),(240,130,25,0,'n23'),(250,160,NULL,0,'n24'),(260,140,65,0,'n25'),(270,350,20,4,'n26'),(280,150,50,2,'n27'),(290,110,5,3,'n28'),(300,340,10,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE qty = 4 ORDER BY id LIMIT 1;
#> plan item index PRIMARY (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X (10)
