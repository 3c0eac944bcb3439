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
INSERT INTO item VALUES (10,250,NULL,1,'n0'),(20,230,75,1,'n1'),(30,260,65,1,'n2'),(40,150,15,2,'n3'),(50,380,40,1,'n4'),(60,160,60,3,'n5'),(70,180,60,1,'n6'),(80,210,20,4,'n7'),(90,220,50,1,'n8'),(100,360,50,1,'n9'),(110,190,30,1,'n10'),(120,100,60,1,'n11'),(130,330,15,2,'n12'),(140,340,50,1,'n13'),(150,120,5,1,'n14'),(160,170,35,2,'n15'),(170,270,40,0,'n16'),(180,240,NULL,4,'n17'),(190,390,40,3,'n18'),(200,110,65,3,'n19'),(210,320,40,2,'n20'),(220,280,20,4,'n21'),(230,300,50,1,'n22'),(240,290,10,4,'n23'),(250,200,45,3,'n24'),(260,130,35,3,'n25'),(270,370,60,1,'n26'),(280,350,25,3,'n27'),(290,310,10,0,'n28'),(300,140,10,2,'n29');

-- session A
BEGIN;
SELECT id FROM item WHERE id > 50 AND id < 189 AND qty > 3 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["80"]
#> row ["180"]
#> + A item IX
#> + A item.PRIMARY X (100)
#> + A item.PRIMARY X (110)
#> + A item.PRIMARY X (120)
#> + A item.PRIMARY X (130)
#> + A item.PRIMARY X (140)
#> + A item.PRIMARY X (150)
#> + A item.PRIMARY X (160)
#> + A item.PRIMARY X (170)
#> + A item.PRIMARY X (180)
#> + A item.PRIMARY X (60)
#> + A item.PRIMARY X (70)
#> + A item.PRIMARY X (80)
#> + A item.PRIMARY X (90)
#> + A item.PRIMARY X,GAP (190)
