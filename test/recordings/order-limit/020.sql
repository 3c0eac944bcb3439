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
INSERT INTO item VALUES (10,260,5,1,'n0'),(20,NULL,45,0,'n1'),(30,170,60,0,'n2'),(40,180,50,2,'n3'),(50,290,10,0,'n4'),(60,150,30,0,'n5'),(70,230,30,2,'n6'),(80,200,30,1,'n7'),(90,120,45,4,'n8'),(100,330,10,2,'n9'),(110,310,65,1,'n10'),(120,NULL,65,1,'n11'),(130,380,45,1,'n12'),(140,NULL,70,4,'n13'),(150,110,45,0,'n14'),(160,NULL,75,1,'n15'),(170,140,65,4,'n16'),(180,390,35,3,'n17'),(190,370,70,4,'n18'),(200,190,55,0,'n19'),(210,240,5,4,'n20'),(220,210,55,1,'n21'),(230,360,5,3,'n22'),(240,100,15,4,'n23'),(250,130,35,3,'n24'),(260,220,50,4,'n25'),(270,160,25,3,'n26'),(280,250,45,3,'n27'),(290,270,NULL,2,'n28'),(300,280,55,2,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE qty >= 4 AND qty < 4 ORDER BY id DESC LIMIT 1 FOR UPDATE;
#> plan item index PRIMARY (Using where; Backward index scan)
#> + A item IX
