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
INSERT INTO item VALUES (10,120,25,2,'n0'),(20,330,75,4,'n1'),(30,250,55,0,'n2'),(40,320,20,1,'n3'),(50,140,70,0,'n4'),(60,230,10,3,'n5'),(70,150,45,3,'n6'),(80,170,40,2,'n7'),(90,200,40,2,'n8'),(100,380,55,4,'n9'),(110,180,50,2,'n10'),(120,NULL,70,2,'n11'),(130,240,65,2,'n12'),(140,270,75,4,'n13'),(150,350,55,0,'n14'),(160,220,20,4,'n15'),(170,340,70,0,'n16'),(180,280,15,4,'n17'),(190,310,70,3,'n18'),(200,260,15,1,'n19'),(210,160,60,4,'n20'),(220,130,40,2,'n21'),(230,290,50,2,'n22'),(240,300,40,2,'n23'),(250,360,35,4,'n24'),(260,100,55,4,'n25'),(270,390,45,1,'n26'),(280,370,75,1,'n27'),(290,190,35,4,'n28'),(300,110,15,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE id >= 159 AND qty = 4 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["160","220","20","4","n15"]
#> row ["180","280","15","4","n17"]
#> row ["210","160","60","4","n20"]
#> row ["250","360","35","4","n24"]
#> row ["260","100","55","4","n25"]
#> row ["290","190","35","4","n28"]
#> + A item IX
#> + A item.PRIMARY X (160)
#> + A item.PRIMARY X (170)
#> + A item.PRIMARY X (180)
#> + A item.PRIMARY X (190)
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
#> + A item.PRIMARY X (300)
#> + A item.PRIMARY X (supremum pseudo-record)
