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
INSERT INTO item VALUES (10,120,30,1,'n0'),(20,160,20,0,'n1'),(30,200,15,0,'n2'),(40,320,30,3,'n3'),(50,NULL,30,0,'n4'),(60,110,55,2,'n5'),(70,300,40,1,'n6'),(80,240,20,0,'n7'),(90,340,70,0,'n8'),(100,350,5,1,'n9'),(110,280,75,4,'n10'),(120,140,20,3,'n11'),(130,360,55,4,'n12'),(140,230,75,4,'n13'),(150,250,75,0,'n14'),(160,130,75,3,'n15'),(170,310,NULL,4,'n16'),(180,330,35,3,'n17'),(190,100,70,1,'n18'),(200,150,70,3,'n19'),(210,180,5,2,'n20'),(220,370,45,2,'n21'),(230,220,45,1,'n22'),(240,210,40,2,'n23'),(250,290,75,1,'n24'),(260,190,55,2,'n25'),(270,390,35,4,'n26'),(280,170,60,0,'n27'),(290,380,NULL,3,'n28'),(300,260,50,0,'n29');

-- session A
BEGIN;
DELETE FROM item WHERE id BETWEEN 110 AND 220 ORDER BY id DESC LIMIT 3;
#> plan item range PRIMARY (Using where; Backward index scan)
#> + A item IX
#> + A item.PRIMARY X (200)
#> + A item.PRIMARY X (210)
#> + A item.PRIMARY X (220)
#> + A item.PRIMARY X,GAP (230)
