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
INSERT INTO item VALUES (10,150,15,2,'n0'),(20,390,70,0,'n1'),(30,310,10,2,'n2'),(40,220,30,4,'n3'),(50,380,30,2,'n4'),(60,270,15,2,'n5'),(70,NULL,25,4,'n6'),(80,120,35,2,'n7'),(90,180,10,2,'n8'),(100,170,20,1,'n9'),(110,NULL,NULL,0,'n10'),(120,110,5,0,'n11'),(130,190,10,3,'n12'),(140,340,75,0,'n13'),(150,240,55,4,'n14'),(160,130,30,2,'n15'),(170,350,35,1,'n16'),(180,230,25,3,'n17'),(190,100,40,4,'n18'),(200,370,60,1,'n19'),(210,360,50,2,'n20'),(220,140,45,0,'n21'),(230,300,25,0,'n22'),(240,290,50,2,'n23'),(250,330,50,4,'n24'),(260,160,50,0,'n25'),(270,320,75,0,'n26'),(280,210,50,4,'n27'),(290,260,NULL,3,'n28'),(300,280,15,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE qty >= 2 AND qty < 3 ORDER BY id DESC LIMIT 2 FOR UPDATE;
#> plan item index PRIMARY (Using where; Backward index scan)
#> row ["240","290","50","2","n23"]
#> row ["210","360","50","2","n20"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (210)
#> + A item.PRIMARY X,REC_NOT_GAP (240)
