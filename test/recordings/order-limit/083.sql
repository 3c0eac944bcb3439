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
INSERT INTO item VALUES (10,100,55,2,'n0'),(20,290,25,3,'n1'),(30,220,65,3,'n2'),(40,NULL,65,2,'n3'),(50,200,40,3,'n4'),(60,350,40,3,'n5'),(70,260,55,4,'n6'),(80,280,75,2,'n7'),(90,210,20,3,'n8'),(100,120,NULL,3,'n9'),(110,390,5,1,'n10'),(120,320,70,2,'n11'),(130,150,70,4,'n12'),(140,170,5,3,'n13'),(150,360,55,2,'n14'),(160,NULL,15,1,'n15'),(170,230,5,4,'n16'),(180,340,20,4,'n17'),(190,310,NULL,1,'n18'),(200,110,75,0,'n19'),(210,300,25,3,'n20'),(220,130,70,2,'n21'),(230,160,10,3,'n22'),(240,370,70,0,'n23'),(250,250,NULL,2,'n24'),(260,240,35,3,'n25'),(270,190,5,0,'n26'),(280,270,30,3,'n27'),(290,140,40,2,'n28'),(300,180,10,0,'n29');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 70 LIMIT 3;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (220)
#> + A item.idx_shelf X (70, 120)
#> + A item.idx_shelf X (70, 130)
#> + A item.idx_shelf X (70, 220)
