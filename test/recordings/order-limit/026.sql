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
INSERT INTO item VALUES (10,170,75,4,'n0'),(20,370,55,4,'n1'),(30,180,75,0,'n2'),(40,240,NULL,4,'n3'),(50,220,70,4,'n4'),(60,340,65,3,'n5'),(70,270,35,4,'n6'),(80,350,40,0,'n7'),(90,300,30,0,'n8'),(100,250,30,3,'n9'),(110,390,30,4,'n10'),(120,NULL,30,1,'n11'),(130,NULL,25,2,'n12'),(140,380,75,3,'n13'),(150,190,15,2,'n14'),(160,130,NULL,1,'n15'),(170,360,30,4,'n16'),(180,290,55,0,'n17'),(190,320,45,0,'n18'),(200,160,25,0,'n19'),(210,280,10,3,'n20'),(220,110,70,1,'n21'),(230,260,75,2,'n22'),(240,330,75,1,'n23'),(250,NULL,65,2,'n24'),(260,100,45,1,'n25'),(270,210,25,0,'n26'),(280,150,25,1,'n27'),(290,230,NULL,3,'n28'),(300,310,50,4,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf >= 70 AND qty = 1 ORDER BY id FOR UPDATE;
#> plan item range idx_shelf (Using index condition; Using where; Using filesort)
#> row ["220","110","70","1","n21"]
#> row ["240","330","75","1","n23"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (220)
#> + A item.PRIMARY X,REC_NOT_GAP (240)
#> + A item.idx_shelf X,REC_NOT_GAP (70, 220)
#> + A item.idx_shelf X,REC_NOT_GAP (75, 240)
