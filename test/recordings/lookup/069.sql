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
INSERT INTO item VALUES (10,100,15,4,'n0'),(20,380,65,4,'n1'),(30,240,5,2,'n2'),(40,280,10,1,'n3'),(50,390,25,3,'n4'),(60,160,40,3,'n5'),(70,190,20,2,'n6'),(80,340,55,3,'n7'),(90,290,60,0,'n8'),(100,310,15,1,'n9'),(110,210,40,0,'n10'),(120,330,75,2,'n11'),(130,200,45,3,'n12'),(140,110,10,2,'n13'),(150,180,20,1,'n14'),(160,140,15,0,'n15'),(170,NULL,NULL,3,'n16'),(180,250,75,1,'n17'),(190,300,40,1,'n18'),(200,370,5,4,'n19'),(210,220,NULL,2,'n20'),(220,130,25,0,'n21'),(230,170,60,0,'n22'),(240,260,10,4,'n23'),(250,230,20,0,'n24'),(260,360,60,4,'n25'),(270,NULL,65,0,'n26'),(280,120,5,3,'n27'),(290,270,25,4,'n28'),(300,350,5,2,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (280)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (300)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 200)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 280)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 300)
