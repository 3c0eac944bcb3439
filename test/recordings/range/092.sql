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
INSERT INTO item VALUES (10,390,15,3,'n0'),(20,150,25,3,'n1'),(30,220,75,3,'n2'),(40,180,5,2,'n3'),(50,280,55,2,'n4'),(60,NULL,65,4,'n5'),(70,NULL,25,4,'n6'),(80,100,45,0,'n7'),(90,200,65,4,'n8'),(100,360,50,0,'n9'),(110,NULL,75,4,'n10'),(120,340,30,1,'n11'),(130,310,55,3,'n12'),(140,380,50,0,'n13'),(150,140,65,3,'n14'),(160,230,5,2,'n15'),(170,260,20,1,'n16'),(180,170,25,4,'n17'),(190,190,50,2,'n18'),(200,120,65,4,'n19'),(210,240,5,3,'n20'),(220,320,25,2,'n21'),(230,110,75,2,'n22'),(240,130,30,4,'n23'),(250,300,5,2,'n24'),(260,NULL,10,2,'n25'),(270,330,50,1,'n26'),(280,290,75,4,'n27'),(290,270,15,4,'n28'),(300,370,40,3,'n29');

-- session A
BEGIN;
SELECT * FROM item WHERE qty > 2 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["10","390","15","3","n0"]
#> row ["20","150","25","3","n1"]
#> row ["30","220","75","3","n2"]
#> row ["60",null,"65","4","n5"]
#> row ["70",null,"25","4","n6"]
#> row ["90","200","65","4","n8"]
#> row ["110",null,"75","4","n10"]
#> row ["130","310","55","3","n12"]
#> row ["150","140","65","3","n14"]
#> row ["180","170","25","4","n17"]
#> row ["200","120","65","4","n19"]
#> row ["210","240","5","3","n20"]
#> row ["240","130","30","4","n23"]
#> row ["280","290","75","4","n27"]
#> row ["290","270","15","4","n28"]
#> row ["300","370","40","3","n29"]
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
