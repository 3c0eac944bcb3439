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
INSERT INTO item VALUES (10,NULL,NULL,4,'n0'),(20,340,55,2,'n1'),(30,390,65,2,'n2'),(40,120,35,4,'n3'),(50,NULL,40,4,'n4'),(60,100,30,1,'n5'),(70,NULL,70,3,'n6'),(80,360,20,4,'n7'),(90,210,65,1,'n8'),(100,300,40,1,'n9'),(110,200,30,0,'n10'),(120,240,40,3,'n11'),(130,NULL,30,0,'n12'),(140,140,15,2,'n13'),(150,380,70,0,'n14'),(160,NULL,50,1,'n15'),(170,250,50,4,'n16'),(180,290,35,4,'n17'),(190,190,25,0,'n18'),(200,220,55,2,'n19'),(210,370,75,1,'n20'),(220,330,35,1,'n21'),(230,160,50,1,'n22'),(240,110,35,1,'n23'),(250,270,50,3,'n24'),(260,350,15,2,'n25'),(270,260,15,4,'n26'),(280,320,40,0,'n27'),(290,NULL,45,4,'n28'),(300,150,15,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf >= 35 AND shelf < 57 AND qty = 1 FOR SHARE;
#> plan item range idx_shelf (Using index condition; Using where)
#> row ["220","330","35","1","n21"]
#> row ["240","110","35","1","n23"]
#> row ["100","300","40","1","n9"]
#> row ["160",null,"50","1","n15"]
#> row ["230","160","50","1","n22"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (100)
#> + A item.PRIMARY S,REC_NOT_GAP (160)
#> + A item.PRIMARY S,REC_NOT_GAP (220)
#> + A item.PRIMARY S,REC_NOT_GAP (230)
#> + A item.PRIMARY S,REC_NOT_GAP (240)
#> + A item.idx_shelf S,REC_NOT_GAP (35, 220)
#> + A item.idx_shelf S,REC_NOT_GAP (35, 240)
#> + A item.idx_shelf S,REC_NOT_GAP (40, 100)
#> + A item.idx_shelf S,REC_NOT_GAP (50, 160)
#> + A item.idx_shelf S,REC_NOT_GAP (50, 230)
