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
INSERT INTO item VALUES (10,140,20,3,'n0'),(20,200,45,3,'n1'),(30,170,20,1,'n2'),(40,390,25,1,'n3'),(50,130,50,3,'n4'),(60,160,30,1,'n5'),(70,330,65,3,'n6'),(80,240,40,1,'n7'),(90,NULL,30,0,'n8'),(100,320,50,0,'n9'),(110,350,40,4,'n10'),(120,NULL,45,2,'n11'),(130,180,50,3,'n12'),(140,230,70,4,'n13'),(150,340,45,1,'n14'),(160,300,5,2,'n15'),(170,370,5,4,'n16'),(180,NULL,15,3,'n17'),(190,380,35,4,'n18'),(200,270,55,0,'n19'),(210,310,NULL,3,'n20'),(220,280,45,0,'n21'),(230,220,65,1,'n22'),(240,NULL,30,0,'n23'),(250,110,60,4,'n24'),(260,250,45,0,'n25'),(270,210,45,2,'n26'),(280,NULL,25,2,'n27'),(290,120,45,2,'n28'),(300,290,20,1,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 110;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
