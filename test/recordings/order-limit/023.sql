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
INSERT INTO item VALUES (10,170,10,2,'n0'),(20,230,10,4,'n1'),(30,160,65,0,'n2'),(40,100,15,1,'n3'),(50,180,50,0,'n4'),(60,380,15,4,'n5'),(70,130,70,4,'n6'),(80,370,30,1,'n7'),(90,150,65,1,'n8'),(100,120,5,1,'n9'),(110,200,30,3,'n10'),(120,140,10,1,'n11'),(130,350,25,0,'n12'),(140,270,20,1,'n13'),(150,360,20,2,'n14'),(160,290,15,4,'n15'),(170,240,65,0,'n16'),(180,NULL,30,3,'n17'),(190,210,40,4,'n18'),(200,NULL,55,2,'n19'),(210,NULL,60,4,'n20'),(220,330,15,2,'n21'),(230,280,50,2,'n22'),(240,260,15,2,'n23'),(250,320,NULL,3,'n24'),(260,390,70,2,'n25'),(270,300,20,4,'n26'),(280,340,55,3,'n27'),(290,110,35,0,'n28'),(300,310,35,1,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE shelf > 10 AND shelf < 65 LIMIT 2 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["40","100","15","1","n3"]
#> row ["60","380","15","4","n5"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.idx_shelf X (15, 40)
#> + A item.idx_shelf X (15, 60)
