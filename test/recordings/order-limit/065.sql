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
INSERT INTO item VALUES (10,170,20,3,'n0'),(20,200,10,4,'n1'),(30,120,5,2,'n2'),(40,290,45,2,'n3'),(50,280,50,0,'n4'),(60,150,20,2,'n5'),(70,350,25,3,'n6'),(80,220,5,4,'n7'),(90,300,25,3,'n8'),(100,310,55,0,'n9'),(110,130,25,1,'n10'),(120,110,45,1,'n11'),(130,260,65,3,'n12'),(140,360,45,0,'n13'),(150,320,30,0,'n14'),(160,210,15,2,'n15'),(170,190,5,0,'n16'),(180,140,35,1,'n17'),(190,340,30,0,'n18'),(200,180,35,1,'n19'),(210,390,35,3,'n20'),(220,370,10,3,'n21'),(230,250,NULL,3,'n22'),(240,330,45,0,'n23'),(250,240,40,0,'n24'),(260,160,40,2,'n25'),(270,380,25,1,'n26'),(280,230,40,1,'n27'),(290,NULL,10,0,'n28'),(300,100,15,4,'n29');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf < 17 LIMIT 1 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["30","120","5","2","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X (5, 30)
