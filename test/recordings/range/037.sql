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
INSERT INTO item VALUES (10,NULL,5,0,'n0'),(20,290,NULL,2,'n1'),(30,NULL,20,4,'n2'),(40,330,35,4,'n3'),(50,300,65,2,'n4'),(60,370,65,3,'n5'),(70,240,25,1,'n6'),(80,230,35,3,'n7'),(90,270,35,1,'n8'),(100,180,75,0,'n9'),(110,120,65,1,'n10'),(120,NULL,NULL,1,'n11'),(130,220,65,3,'n12'),(140,140,5,2,'n13'),(150,390,5,3,'n14'),(160,170,65,3,'n15'),(170,280,15,2,'n16'),(180,320,60,4,'n17'),(190,190,40,2,'n18'),(200,360,65,3,'n19'),(210,150,50,1,'n20'),(220,110,75,1,'n21'),(230,340,70,3,'n22'),(240,210,NULL,2,'n23'),(250,NULL,10,4,'n24'),(260,350,75,4,'n25'),(270,200,60,0,'n26'),(280,250,75,1,'n27'),(290,310,NULL,4,'n28'),(300,160,65,4,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf < 8 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using index condition)
#> row ["10",null,"5","0","n0"]
#> row ["140","140","5","2","n13"]
#> row ["150","390","5","3","n14"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (140)
#> + A item.PRIMARY S,REC_NOT_GAP (150)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 140)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 150)
