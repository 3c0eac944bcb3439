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
INSERT INTO item VALUES (10,370,20,1,'n0'),(20,290,30,1,'n1'),(30,170,15,2,'n2'),(40,130,70,2,'n3'),(50,220,45,4,'n4'),(60,210,45,1,'n5'),(70,140,70,4,'n6'),(80,380,10,0,'n7'),(90,150,40,0,'n8'),(100,100,40,3,'n9'),(110,NULL,45,2,'n10'),(120,110,NULL,3,'n11'),(130,320,75,0,'n12'),(140,280,55,4,'n13'),(150,230,10,1,'n14'),(160,190,NULL,0,'n15'),(170,360,65,2,'n16'),(180,250,25,3,'n17'),(190,200,40,3,'n18'),(200,260,35,3,'n19'),(210,340,65,4,'n20'),(220,240,30,1,'n21'),(230,160,25,3,'n22'),(240,270,30,4,'n23'),(250,310,15,4,'n24'),(260,350,45,4,'n25'),(270,300,70,2,'n26'),(280,120,NULL,4,'n27'),(290,180,30,4,'n28'),(300,390,40,0,'n29');

-- session A
BEGIN;
SELECT * FROM item WHERE id BETWEEN 248 AND 278 ORDER BY id LIMIT 2 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["250","310","15","4","n24"]
#> row ["260","350","45","4","n25"]
#> + A item IX
#> + A item.PRIMARY X (250)
#> + A item.PRIMARY X (260)
