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
INSERT INTO item VALUES (10,140,65,4,'n0'),(20,340,20,3,'n1'),(30,350,40,4,'n2'),(40,210,NULL,2,'n3'),(50,240,50,2,'n4'),(60,330,35,3,'n5'),(70,150,25,1,'n6'),(80,390,15,0,'n7'),(90,200,45,0,'n8'),(100,170,30,1,'n9'),(110,360,25,2,'n10'),(120,120,NULL,2,'n11'),(130,190,30,4,'n12'),(140,370,25,4,'n13'),(150,NULL,20,0,'n14'),(160,130,25,1,'n15'),(170,230,70,2,'n16'),(180,110,15,4,'n17'),(190,180,45,1,'n18'),(200,260,60,0,'n19'),(210,300,5,1,'n20'),(220,220,70,3,'n21'),(230,250,10,3,'n22'),(240,310,15,1,'n23'),(250,290,75,2,'n24'),(260,280,65,4,'n25'),(270,320,NULL,0,'n26'),(280,270,50,2,'n27'),(290,380,30,3,'n28'),(300,100,30,3,'n29');

-- session A
BEGIN;
DELETE FROM item WHERE id = 83 AND qty < 1;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (90)
