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
INSERT INTO item VALUES (10,200,20,2,'n0'),(20,230,35,3,'n1'),(30,360,70,1,'n2'),(40,100,20,1,'n3'),(50,NULL,15,4,'n4'),(60,NULL,70,2,'n5'),(70,260,35,1,'n6'),(80,NULL,NULL,3,'n7'),(90,110,70,0,'n8'),(100,300,35,3,'n9'),(110,180,75,1,'n10'),(120,380,35,0,'n11'),(130,330,35,2,'n12'),(140,NULL,40,1,'n13'),(150,140,50,4,'n14'),(160,NULL,40,2,'n15'),(170,NULL,25,1,'n16'),(180,390,50,3,'n17'),(190,130,5,2,'n18'),(200,220,75,1,'n19'),(210,170,75,3,'n20'),(220,150,60,4,'n21'),(230,210,25,1,'n22'),(240,350,25,3,'n23'),(250,190,20,3,'n24'),(260,160,70,3,'n25'),(270,370,75,4,'n26'),(280,340,15,3,'n27'),(290,270,20,1,'n28'),(300,240,65,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT id FROM item FORCE INDEX (idx_shelf) WHERE shelf >= 22 AND shelf <= 60 FOR SHARE;
#> plan item range idx_shelf (Using where; Using index)
#> row ["170"]
#> row ["230"]
#> row ["240"]
#> row ["20"]
#> row ["70"]
#> row ["100"]
#> row ["120"]
#> row ["130"]
#> row ["140"]
#> row ["160"]
#> row ["150"]
#> row ["180"]
#> row ["220"]
#> + A item IS
#> + A item.idx_shelf S,REC_NOT_GAP (25, 170)
#> + A item.idx_shelf S,REC_NOT_GAP (25, 230)
#> + A item.idx_shelf S,REC_NOT_GAP (25, 240)
#> + A item.idx_shelf S,REC_NOT_GAP (35, 100)
#> + A item.idx_shelf S,REC_NOT_GAP (35, 120)
#> + A item.idx_shelf S,REC_NOT_GAP (35, 130)
#> + A item.idx_shelf S,REC_NOT_GAP (35, 20)
#> + A item.idx_shelf S,REC_NOT_GAP (35, 70)
#> + A item.idx_shelf S,REC_NOT_GAP (40, 140)
#> + A item.idx_shelf S,REC_NOT_GAP (40, 160)
#> + A item.idx_shelf S,REC_NOT_GAP (50, 150)
#> + A item.idx_shelf S,REC_NOT_GAP (50, 180)
#> + A item.idx_shelf S,REC_NOT_GAP (60, 220)
