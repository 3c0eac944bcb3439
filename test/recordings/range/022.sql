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
INSERT INTO item VALUES (10,300,10,0,'n0'),(20,340,35,1,'n1'),(30,330,50,3,'n2'),(40,150,5,0,'n3'),(50,100,15,2,'n4'),(60,160,55,2,'n5'),(70,200,15,3,'n6'),(80,370,45,4,'n7'),(90,170,NULL,3,'n8'),(100,110,65,1,'n9'),(110,NULL,10,1,'n10'),(120,NULL,25,4,'n11'),(130,320,40,3,'n12'),(140,280,55,2,'n13'),(150,380,10,1,'n14'),(160,230,5,1,'n15'),(170,120,55,1,'n16'),(180,360,35,0,'n17'),(190,180,10,4,'n18'),(200,250,70,2,'n19'),(210,240,75,1,'n20'),(220,290,15,1,'n21'),(230,310,25,2,'n22'),(240,350,30,1,'n23'),(250,220,45,2,'n24'),(260,190,35,2,'n25'),(270,140,40,0,'n26'),(280,NULL,70,3,'n27'),(290,210,10,0,'n28'),(300,NULL,20,4,'n29');

-- session A
BEGIN;
SELECT * FROM item WHERE qty > 0 AND qty <= 2 AND qty = 1 LOCK IN SHARE MODE;
#> plan item ALL (Using where)
#> row ["20","340","35","1","n1"]
#> row ["100","110","65","1","n9"]
#> row ["110",null,"10","1","n10"]
#> row ["150","380","10","1","n14"]
#> row ["160","230","5","1","n15"]
#> row ["170","120","55","1","n16"]
#> row ["210","240","75","1","n20"]
#> row ["220","290","15","1","n21"]
#> row ["240","350","30","1","n23"]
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
