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
INSERT INTO item VALUES (10,130,10,2,'n0'),(20,110,20,1,'n1'),(30,140,45,0,'n2'),(40,270,45,2,'n3'),(50,160,30,2,'n4'),(60,230,15,3,'n5'),(70,250,15,4,'n6'),(80,100,50,4,'n7'),(90,240,35,3,'n8'),(100,150,15,3,'n9'),(110,290,10,2,'n10'),(120,NULL,15,1,'n11'),(130,170,50,0,'n12'),(140,200,50,1,'n13'),(150,220,40,0,'n14'),(160,120,20,1,'n15'),(170,180,45,4,'n16'),(180,280,25,1,'n17'),(190,260,50,0,'n18'),(200,210,25,1,'n19');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf > 13 AND shelf <= 45 ORDER BY shelf FOR SHARE;
#> plan item ALL (Using where; Using filesort)
#> row ["60","230","15","3","n5"]
#> row ["70","250","15","4","n6"]
#> row ["100","150","15","3","n9"]
#> row ["120",null,"15","1","n11"]
#> row ["20","110","20","1","n1"]
#> row ["160","120","20","1","n15"]
#> row ["180","280","25","1","n17"]
#> row ["200","210","25","1","n19"]
#> row ["50","160","30","2","n4"]
#> row ["90","240","35","3","n8"]
#> row ["150","220","40","0","n14"]
#> row ["30","140","45","0","n2"]
#> row ["40","270","45","2","n3"]
#> row ["170","180","45","4","n16"]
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
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (60)
#> + A item.PRIMARY S (70)
#> + A item.PRIMARY S (80)
#> + A item.PRIMARY S (90)
#> + A item.PRIMARY S (supremum pseudo-record)
