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
INSERT INTO item VALUES (10,350,5,4,'n0'),(20,360,30,1,'n1'),(30,150,15,4,'n2'),(40,140,5,0,'n3'),(50,160,25,0,'n4'),(60,170,60,3,'n5'),(70,210,40,4,'n6'),(80,NULL,25,2,'n7'),(90,340,50,1,'n8'),(100,130,75,0,'n9'),(110,300,15,0,'n10'),(120,NULL,5,0,'n11'),(130,280,70,3,'n12'),(140,310,30,0,'n13'),(150,380,45,2,'n14'),(160,180,75,3,'n15'),(170,NULL,35,0,'n16'),(180,330,40,0,'n17'),(190,230,25,1,'n18'),(200,320,40,3,'n19'),(210,190,50,2,'n20'),(220,250,35,2,'n21'),(230,370,60,4,'n22'),(240,120,30,4,'n23'),(250,200,65,2,'n24'),(260,240,60,1,'n25'),(270,110,40,4,'n26'),(280,260,35,1,'n27'),(290,270,50,1,'n28'),(300,290,NULL,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf < 35 ORDER BY id LIMIT 2;
#> plan item range idx_shelf (Using where; Using filesort)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (240)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (15, 110)
#> + A item.idx_shelf X (15, 30)
#> + A item.idx_shelf X (25, 190)
#> + A item.idx_shelf X (25, 50)
#> + A item.idx_shelf X (25, 80)
#> + A item.idx_shelf X (30, 140)
#> + A item.idx_shelf X (30, 20)
#> + A item.idx_shelf X (30, 240)
#> + A item.idx_shelf X (35, 170)
#> + A item.idx_shelf X (5, 10)
#> + A item.idx_shelf X (5, 120)
#> + A item.idx_shelf X (5, 40)
