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
INSERT INTO item VALUES (10,230,65,1,'n0'),(20,260,50,2,'n1'),(30,NULL,40,2,'n2'),(40,270,65,3,'n3'),(50,220,30,0,'n4'),(60,NULL,45,0,'n5'),(70,130,20,2,'n6'),(80,330,5,3,'n7'),(90,150,35,4,'n8'),(100,370,25,2,'n9'),(110,100,20,2,'n10'),(120,320,55,0,'n11'),(130,380,65,3,'n12'),(140,110,65,0,'n13'),(150,200,15,2,'n14'),(160,NULL,45,0,'n15'),(170,210,15,0,'n16'),(180,190,65,1,'n17'),(190,340,60,1,'n18'),(200,390,30,0,'n19'),(210,300,10,0,'n20'),(220,250,65,2,'n21'),(230,180,30,3,'n22'),(240,120,45,3,'n23'),(250,280,50,0,'n24'),(260,350,10,4,'n25'),(270,170,NULL,2,'n26'),(280,310,5,4,'n27'),(290,NULL,20,4,'n28'),(300,240,10,0,'n29');

-- session A
BEGIN;
SELECT * FROM item WHERE id IN (61, 250, 69, 90) FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["90","150","35","4","n8"]
#> row ["250","280","50","0","n24"]
#> + A item IX
#> + A item.PRIMARY X,GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (250)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
