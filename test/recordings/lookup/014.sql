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
INSERT INTO item VALUES (10,310,NULL,0,'n0'),(20,150,35,1,'n1'),(30,200,50,0,'n2'),(40,170,45,3,'n3'),(50,210,35,1,'n4'),(60,270,75,3,'n5'),(70,220,NULL,3,'n6'),(80,160,75,3,'n7'),(90,NULL,10,0,'n8'),(100,110,25,2,'n9'),(110,190,65,1,'n10'),(120,180,30,3,'n11'),(130,230,5,1,'n12'),(140,260,30,0,'n13'),(150,300,75,4,'n14'),(160,370,45,4,'n15'),(170,280,55,0,'n16'),(180,NULL,45,0,'n17'),(190,350,25,2,'n18'),(200,320,65,3,'n19'),(210,330,65,2,'n20'),(220,390,10,1,'n21'),(230,NULL,5,2,'n22'),(240,250,5,1,'n23'),(250,140,65,1,'n24'),(260,360,25,2,'n25'),(270,240,50,1,'n26'),(280,340,15,1,'n27'),(290,120,40,4,'n28'),(300,380,45,3,'n29');

-- session A
BEGIN;
SELECT qty FROM item WHERE qty = 2 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["2"]
#> row ["2"]
#> row ["2"]
#> row ["2"]
#> row ["2"]
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (100)
#> + A item.PRIMARY X (110)
#> + A item.PRIMARY X (120)
#> + A item.PRIMARY X (130)
#> + A item.PRIMARY X (140)
#> + A item.PRIMARY X (150)
#> + A item.PRIMARY X (160)
#> + A item.PRIMARY X (170)
#> + A item.PRIMARY X (180)
#> + A item.PRIMARY X (190)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (200)
#> + A item.PRIMARY X (210)
#> + A item.PRIMARY X (220)
#> + A item.PRIMARY X (230)
#> + A item.PRIMARY X (240)
#> + A item.PRIMARY X (250)
#> + A item.PRIMARY X (260)
#> + A item.PRIMARY X (270)
#> + A item.PRIMARY X (280)
#> + A item.PRIMARY X (290)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (300)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (60)
#> + A item.PRIMARY X (70)
#> + A item.PRIMARY X (80)
#> + A item.PRIMARY X (90)
#> + A item.PRIMARY X (supremum pseudo-record)
