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
INSERT INTO item VALUES (10,340,25,0,'n0'),(20,110,30,0,'n1'),(30,160,65,0,'n2'),(40,300,NULL,2,'n3'),(50,330,50,3,'n4'),(60,NULL,35,2,'n5'),(70,200,35,4,'n6'),(80,370,40,0,'n7'),(90,380,40,0,'n8'),(100,320,15,3,'n9'),(110,310,40,3,'n10'),(120,350,65,2,'n11'),(130,210,20,4,'n12'),(140,260,35,1,'n13'),(150,150,55,0,'n14'),(160,120,5,2,'n15'),(170,270,50,3,'n16'),(180,250,60,2,'n17'),(190,130,55,3,'n18'),(200,280,5,1,'n19'),(210,360,35,3,'n20'),(220,290,15,2,'n21'),(230,230,55,0,'n22'),(240,390,20,0,'n23'),(250,220,15,3,'n24'),(260,180,45,3,'n25'),(270,NULL,5,4,'n26'),(280,100,50,0,'n27'),(290,140,5,1,'n28'),(300,240,55,4,'n29');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
