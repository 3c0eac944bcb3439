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
INSERT INTO item VALUES (10,270,60,3,'n0'),(20,110,35,2,'n1'),(30,230,30,4,'n2'),(40,290,60,3,'n3'),(50,150,20,2,'n4'),(60,380,25,4,'n5'),(70,310,20,4,'n6'),(80,260,20,2,'n7'),(90,250,75,0,'n8'),(100,390,60,4,'n9'),(110,160,50,4,'n10'),(120,200,50,2,'n11'),(130,190,5,2,'n12'),(140,240,20,2,'n13'),(150,120,45,1,'n14'),(160,330,55,4,'n15'),(170,NULL,30,1,'n16'),(180,NULL,55,1,'n17'),(190,220,35,0,'n18'),(200,NULL,70,0,'n19'),(210,100,NULL,0,'n20'),(220,340,15,1,'n21'),(230,170,20,0,'n22'),(240,NULL,70,0,'n23'),(250,300,20,1,'n24'),(260,NULL,10,0,'n25'),(270,350,45,0,'n26'),(280,370,65,2,'n27'),(290,180,60,4,'n28'),(300,280,5,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code < 170 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["210","100",null,"0","n20"]
#> row ["20","110","35","2","n1"]
#> row ["150","120","45","1","n14"]
#> row ["50","150","20","2","n4"]
#> row ["110","160","50","4","n10"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (210)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.uk_code X,REC_NOT_GAP (100, 210)
#> + A item.uk_code X,REC_NOT_GAP (110, 20)
#> + A item.uk_code X,REC_NOT_GAP (120, 150)
#> + A item.uk_code X,REC_NOT_GAP (150, 50)
#> + A item.uk_code X,REC_NOT_GAP (160, 110)
