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
INSERT INTO item VALUES (10,NULL,30,0,'n0'),(20,120,25,1,'n1'),(30,260,50,0,'n2'),(40,310,50,2,'n3'),(50,NULL,40,4,'n4'),(60,110,NULL,0,'n5'),(70,160,40,2,'n6'),(80,240,60,2,'n7'),(90,190,35,4,'n8'),(100,370,40,3,'n9'),(110,330,35,1,'n10'),(120,210,60,4,'n11'),(130,230,5,3,'n12'),(140,270,55,4,'n13'),(150,170,35,3,'n14'),(160,280,30,0,'n15'),(170,360,35,1,'n16'),(180,300,70,3,'n17'),(190,200,75,2,'n18'),(200,320,25,1,'n19'),(210,250,55,0,'n20'),(220,150,50,1,'n21'),(230,340,25,0,'n22'),(240,130,75,3,'n23'),(250,350,55,3,'n24'),(260,NULL,45,4,'n25'),(270,390,50,0,'n26'),(280,140,75,0,'n27'),(290,NULL,70,4,'n28'),(300,180,55,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code > 318 AND qty < 3 ORDER BY code FOR UPDATE;
#> plan item range uk_code (Using index condition; Using where)
#> row ["200","320","25","1","n19"]
#> row ["110","330","35","1","n10"]
#> row ["230","340","25","0","n22"]
#> row ["170","360","35","1","n16"]
#> row ["270","390","50","0","n26"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (230)
#> + A item.PRIMARY X,REC_NOT_GAP (270)
#> + A item.uk_code X,REC_NOT_GAP (320, 200)
#> + A item.uk_code X,REC_NOT_GAP (330, 110)
#> + A item.uk_code X,REC_NOT_GAP (340, 230)
#> + A item.uk_code X,REC_NOT_GAP (360, 170)
#> + A item.uk_code X,REC_NOT_GAP (390, 270)
