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
INSERT INTO item VALUES (10,160,20,0,'n0'),(20,270,NULL,2,'n1'),(30,130,15,0,'n2'),(40,290,5,3,'n3'),(50,260,35,4,'n4'),(60,NULL,35,0,'n5'),(70,210,55,3,'n6'),(80,230,20,2,'n7'),(90,300,55,3,'n8'),(100,350,10,0,'n9'),(110,170,45,1,'n10'),(120,310,50,3,'n11'),(130,220,15,0,'n12'),(140,140,55,1,'n13'),(150,180,45,3,'n14'),(160,NULL,30,4,'n15'),(170,380,50,1,'n16'),(180,370,10,2,'n17'),(190,360,70,3,'n18'),(200,NULL,5,0,'n19'),(210,190,10,2,'n20'),(220,240,55,3,'n21'),(230,330,60,4,'n22'),(240,110,NULL,2,'n23'),(250,120,25,4,'n24'),(260,200,75,3,'n25'),(270,250,5,2,'n26'),(280,150,35,3,'n27'),(290,320,45,0,'n28'),(300,280,75,3,'n29');

-- session A
BEGIN;
DELETE FROM item WHERE id <= 62 LIMIT 2;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
