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
INSERT INTO item VALUES (10,390,30,2,'n0'),(20,130,35,2,'n1'),(30,190,55,2,'n2'),(40,310,50,3,'n3'),(50,290,5,0,'n4'),(60,300,50,2,'n5'),(70,370,45,3,'n6'),(80,170,55,3,'n7'),(90,180,45,3,'n8'),(100,220,45,1,'n9'),(110,210,5,3,'n10'),(120,380,NULL,0,'n11'),(130,120,55,2,'n12'),(140,230,5,3,'n13'),(150,200,70,3,'n14'),(160,270,40,1,'n15'),(170,330,25,2,'n16'),(180,150,55,3,'n17'),(190,110,20,2,'n18'),(200,340,50,4,'n19'),(210,320,35,4,'n20'),(220,250,70,4,'n21'),(230,360,10,0,'n22'),(240,280,60,4,'n23'),(250,350,70,2,'n24'),(260,160,NULL,0,'n25'),(270,260,15,3,'n26'),(280,100,20,0,'n27'),(290,240,5,4,'n28'),(300,140,60,2,'n29');

-- session A
BEGIN;
SELECT * FROM item WHERE code IS NOT NULL FOR UPDATE;
#> plan item ALL (Using where)
#> row ["10","390","30","2","n0"]
#> row ["20","130","35","2","n1"]
#> row ["30","190","55","2","n2"]
#> row ["40","310","50","3","n3"]
#> row ["50","290","5","0","n4"]
#> row ["60","300","50","2","n5"]
#> row ["70","370","45","3","n6"]
#> row ["80","170","55","3","n7"]
#> row ["90","180","45","3","n8"]
#> row ["100","220","45","1","n9"]
#> row ["110","210","5","3","n10"]
#> row ["120","380",null,"0","n11"]
#> row ["130","120","55","2","n12"]
#> row ["140","230","5","3","n13"]
#> row ["150","200","70","3","n14"]
#> row ["160","270","40","1","n15"]
#> row ["170","330","25","2","n16"]
#> row ["180","150","55","3","n17"]
#> row ["190","110","20","2","n18"]
#> row ["200","340","50","4","n19"]
#> row ["210","320","35","4","n20"]
#> row ["220","250","70","4","n21"]
#> row ["230","360","10","0","n22"]
#> row ["240","280","60","4","n23"]
#> row ["250","350","70","2","n24"]
#> row ["260","160",null,"0","n25"]
#> row ["270","260","15","3","n26"]
#> row ["280","100","20","0","n27"]
#> row ["290","240","5","4","n28"]
#> row ["300","140","60","2","n29"]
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
