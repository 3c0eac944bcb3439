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
INSERT INTO item VALUES (10,200,60,2,'n0'),(20,350,40,1,'n1'),(30,190,70,4,'n2'),(40,290,35,3,'n3'),(50,150,40,1,'n4'),(60,130,NULL,3,'n5'),(70,230,40,0,'n6'),(80,260,5,1,'n7'),(90,380,70,3,'n8'),(100,140,45,0,'n9'),(110,310,75,1,'n10'),(120,NULL,35,2,'n11'),(130,330,60,0,'n12'),(140,170,20,4,'n13'),(150,220,35,0,'n14'),(160,240,10,1,'n15'),(170,370,25,1,'n16'),(180,360,30,4,'n17'),(190,180,10,3,'n18'),(200,340,25,3,'n19'),(210,390,NULL,0,'n20'),(220,100,70,2,'n21'),(230,160,50,3,'n22'),(240,110,65,1,'n23'),(250,120,NULL,2,'n24'),(260,280,75,1,'n25'),(270,270,5,1,'n26'),(280,210,50,0,'n27'),(290,300,45,0,'n28'),(300,320,45,0,'n29');

-- session A
BEGIN;
SELECT id FROM item WHERE qty = 4 LOCK IN SHARE MODE;
#> plan item ALL (Using where)
#> row ["30"]
#> row ["140"]
#> row ["180"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (100)
#> + A item.PRIMARY S (110)
#> + A item.PRIMARY S (120)
#> + A item.PRIMARY S (130)
#> + A item.PRIMARY S (140)
#> + A item.PRIMARY S (150)
#> + A item.PRIMARY S (160)
#> + A item.PRIMARY S (170)
#> + A item.PRIMARY S (180)
#> + A item.PRIMARY S (190)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (200)
#> + A item.PRIMARY S (210)
#> + A item.PRIMARY S (220)
#> + A item.PRIMARY S (230)
#> + A item.PRIMARY S (240)
#> + A item.PRIMARY S (250)
#> + A item.PRIMARY S (260)
#> + A item.PRIMARY S (270)
#> + A item.PRIMARY S (280)
#> + A item.PRIMARY S (290)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (300)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (90)
#> + A item.PRIMARY S (supremum pseudo-record)
