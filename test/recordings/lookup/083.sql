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
INSERT INTO item VALUES (10,110,25,3,'n0'),(20,160,40,0,'n1'),(30,140,55,4,'n2'),(40,340,45,3,'n3'),(50,330,60,4,'n4'),(60,170,50,1,'n5'),(70,360,10,0,'n6'),(80,320,NULL,3,'n7'),(90,280,55,2,'n8'),(100,190,75,1,'n9'),(110,120,75,4,'n10'),(120,260,25,4,'n11'),(130,300,40,0,'n12'),(140,230,30,2,'n13'),(150,NULL,45,4,'n14'),(160,130,65,1,'n15'),(170,100,60,0,'n16'),(180,NULL,45,3,'n17'),(190,150,40,2,'n18'),(200,NULL,NULL,2,'n19'),(210,NULL,35,0,'n20'),(220,350,60,4,'n21'),(230,270,50,3,'n22'),(240,380,NULL,3,'n23'),(250,310,70,1,'n24'),(260,240,65,1,'n25'),(270,200,45,1,'n26'),(280,220,30,3,'n27'),(290,NULL,10,2,'n28'),(300,250,55,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 55;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (300)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X,REC_NOT_GAP (55, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (55, 300)
#> + A item.idx_shelf X,REC_NOT_GAP (55, 90)
