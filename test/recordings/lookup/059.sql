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
INSERT INTO item VALUES (10,390,20,0,'n0'),(20,310,45,1,'n1'),(30,370,NULL,4,'n2'),(40,120,35,3,'n3'),(50,100,75,0,'n4'),(60,290,55,2,'n5'),(70,230,NULL,2,'n6'),(80,260,30,2,'n7'),(90,360,75,1,'n8'),(100,330,60,4,'n9'),(110,110,45,0,'n10'),(120,190,25,3,'n11'),(130,180,30,3,'n12'),(140,380,5,0,'n13'),(150,280,50,0,'n14'),(160,220,20,0,'n15'),(170,150,65,4,'n16'),(180,340,70,3,'n17'),(190,140,40,2,'n18'),(200,270,35,0,'n19'),(210,240,10,3,'n20'),(220,200,45,4,'n21'),(230,300,45,0,'n22'),(240,170,30,0,'n23'),(250,130,20,3,'n24'),(260,160,25,0,'n25'),(270,250,5,3,'n26'),(280,210,5,0,'n27'),(290,350,55,3,'n28'),(300,320,60,1,'n29');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (270)
#> + A item.PRIMARY X,REC_NOT_GAP (280)
#> + A item.idx_shelf X (5, 140)
#> + A item.idx_shelf X (5, 270)
#> + A item.idx_shelf X (5, 280)
#> + A item.idx_shelf X,GAP (10, 210)
