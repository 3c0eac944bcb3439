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
INSERT INTO item VALUES (10,310,15,0,'n0'),(20,260,60,2,'n1'),(30,350,10,3,'n2'),(40,380,45,1,'n3'),(50,130,35,2,'n4'),(60,230,70,4,'n5'),(70,150,45,1,'n6'),(80,300,55,4,'n7'),(90,320,65,2,'n8'),(100,160,5,4,'n9'),(110,330,50,4,'n10'),(120,360,70,2,'n11'),(130,270,15,4,'n12'),(140,340,70,2,'n13'),(150,390,50,0,'n14'),(160,210,45,0,'n15'),(170,370,65,3,'n16'),(180,220,NULL,4,'n17'),(190,170,40,2,'n18'),(200,110,70,1,'n19'),(210,140,15,0,'n20'),(220,190,35,2,'n21'),(230,240,NULL,3,'n22'),(240,NULL,15,4,'n23'),(250,120,5,2,'n24'),(260,290,30,4,'n25'),(270,NULL,15,0,'n26'),(280,100,15,3,'n27'),(290,200,20,0,'n28'),(300,250,50,2,'n29');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (PRIMARY) WHERE id < 80 AND qty = 0 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> row ["10","310","15","0","n0"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S,GAP (80)
