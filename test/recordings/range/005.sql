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
INSERT INTO item VALUES (10,180,25,0,'n0'),(20,200,30,0,'n1'),(30,290,60,2,'n2'),(40,210,60,4,'n3'),(50,NULL,20,0,'n4'),(60,280,5,4,'n5'),(70,120,30,3,'n6'),(80,260,40,1,'n7'),(90,250,55,1,'n8'),(100,220,NULL,2,'n9'),(110,330,15,2,'n10'),(120,230,15,3,'n11'),(130,340,45,0,'n12'),(140,240,30,4,'n13'),(150,110,15,3,'n14'),(160,NULL,75,1,'n15'),(170,310,15,0,'n16'),(180,360,60,3,'n17'),(190,150,10,4,'n18'),(200,170,15,2,'n19'),(210,130,70,3,'n20'),(220,350,65,4,'n21'),(230,380,60,3,'n22'),(240,390,30,3,'n23'),(250,270,15,1,'n24'),(260,160,65,0,'n25'),(270,370,25,1,'n26'),(280,300,30,4,'n27'),(290,NULL,75,2,'n28'),(300,190,75,0,'n29');

-- session A
BEGIN;
SELECT * FROM item WHERE code <= 150 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["150","110","15","3","n14"]
#> row ["70","120","30","3","n6"]
#> row ["210","130","70","3","n20"]
#> row ["190","150","10","4","n18"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (210)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X (110, 150)
#> + A item.uk_code X (120, 70)
#> + A item.uk_code X (130, 210)
#> + A item.uk_code X (150, 190)
#> + A item.uk_code X (160, 260)
