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
INSERT INTO item VALUES (10,200,25,1,'n0'),(20,130,50,3,'n1'),(30,170,60,3,'n2'),(40,390,75,2,'n3'),(50,290,25,2,'n4'),(60,100,50,3,'n5'),(70,180,25,1,'n6'),(80,320,35,4,'n7'),(90,110,70,3,'n8'),(100,240,NULL,3,'n9'),(110,380,10,3,'n10'),(120,NULL,10,2,'n11'),(130,250,20,4,'n12'),(140,NULL,40,0,'n13'),(150,330,NULL,0,'n14'),(160,310,25,0,'n15'),(170,260,35,1,'n16'),(180,340,70,3,'n17'),(190,150,30,1,'n18'),(200,140,25,1,'n19'),(210,210,NULL,1,'n20'),(220,NULL,5,3,'n21'),(230,270,30,4,'n22'),(240,370,45,3,'n23'),(250,190,45,2,'n24'),(260,300,60,1,'n25'),(270,120,25,2,'n26'),(280,350,60,4,'n27'),(290,230,75,2,'n28'),(300,160,NULL,3,'n29');

-- session A
BEGIN;
DELETE FROM item WHERE qty IN (3, 1) AND qty > 1;
#> plan item ALL (Using where)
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
