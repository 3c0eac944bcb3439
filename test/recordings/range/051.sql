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
INSERT INTO item VALUES (10,380,20,0,'n0'),(20,240,20,0,'n1'),(30,150,70,2,'n2'),(40,310,10,2,'n3'),(50,NULL,65,3,'n4'),(60,270,65,3,'n5'),(70,100,10,4,'n6'),(80,110,20,2,'n7'),(90,250,35,4,'n8'),(100,140,65,0,'n9'),(110,300,55,3,'n10'),(120,340,30,4,'n11'),(130,200,60,3,'n12'),(140,160,50,4,'n13'),(150,290,25,3,'n14'),(160,350,NULL,4,'n15'),(170,120,20,3,'n16'),(180,190,30,1,'n17'),(190,330,50,3,'n18'),(200,NULL,40,2,'n19'),(210,210,35,3,'n20'),(220,390,30,1,'n21'),(230,180,30,4,'n22'),(240,320,35,3,'n23'),(250,130,70,3,'n24'),(260,360,50,4,'n25'),(270,170,30,2,'n26'),(280,260,5,4,'n27'),(290,280,45,2,'n28'),(300,220,5,0,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf >= 35 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["30","150","70","2","n2"]
#> row ["50",null,"65","3","n4"]
#> row ["60","270","65","3","n5"]
#> row ["90","250","35","4","n8"]
#> row ["100","140","65","0","n9"]
#> row ["110","300","55","3","n10"]
#> row ["130","200","60","3","n12"]
#> row ["140","160","50","4","n13"]
#> row ["190","330","50","3","n18"]
#> row ["200",null,"40","2","n19"]
#> row ["210","210","35","3","n20"]
#> row ["240","320","35","3","n23"]
#> row ["250","130","70","3","n24"]
#> row ["260","360","50","4","n25"]
#> row ["290","280","45","2","n28"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (210)
#> + A item.PRIMARY X,REC_NOT_GAP (240)
#> + A item.PRIMARY X,REC_NOT_GAP (250)
#> + A item.PRIMARY X,REC_NOT_GAP (260)
#> + A item.PRIMARY X,REC_NOT_GAP (290)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
