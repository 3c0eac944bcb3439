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
INSERT INTO item VALUES (10,220,NULL,1,'n0'),(20,150,55,1,'n1'),(30,230,55,4,'n2'),(40,270,70,2,'n3'),(50,390,20,4,'n4'),(60,370,55,1,'n5'),(70,250,10,3,'n6'),(80,120,5,3,'n7'),(90,200,25,0,'n8'),(100,170,45,3,'n9'),(110,380,75,1,'n10'),(120,110,50,3,'n11'),(130,310,5,1,'n12'),(140,210,NULL,0,'n13'),(150,140,50,0,'n14'),(160,290,30,1,'n15'),(170,340,40,3,'n16'),(180,260,NULL,1,'n17'),(190,350,45,4,'n18'),(200,320,65,4,'n19'),(210,280,40,4,'n20'),(220,180,5,1,'n21'),(230,360,75,4,'n22'),(240,190,20,3,'n23'),(250,100,75,0,'n24'),(260,160,65,2,'n25'),(270,240,65,2,'n26'),(280,NULL,10,0,'n27'),(290,130,50,0,'n28'),(300,330,NULL,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 120 ORDER BY code;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.uk_code X,REC_NOT_GAP (120, 80)
