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
INSERT INTO item VALUES (10,240,40,2,'n0'),(20,120,40,2,'n1'),(30,330,45,0,'n2'),(40,190,40,2,'n3'),(50,220,65,3,'n4'),(60,180,10,0,'n5'),(70,210,10,0,'n6'),(80,100,20,4,'n7'),(90,310,40,1,'n8'),(100,200,50,2,'n9'),(110,380,65,2,'n10'),(120,350,5,1,'n11'),(130,140,65,0,'n12'),(140,150,25,1,'n13'),(150,370,35,3,'n14'),(160,130,5,0,'n15'),(170,230,55,3,'n16'),(180,360,45,4,'n17'),(190,250,65,1,'n18'),(200,160,25,4,'n19'),(210,110,55,3,'n20'),(220,260,30,0,'n21'),(230,170,45,1,'n22'),(240,340,45,2,'n23'),(250,290,20,3,'n24'),(260,280,20,0,'n25'),(270,270,55,3,'n26'),(280,320,40,1,'n27'),(290,300,25,1,'n28'),(300,390,5,2,'n29');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (PRIMARY) WHERE id IN (30, 10) FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["10","240","40","2","n0"]
#> row ["30","330","45","0","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
