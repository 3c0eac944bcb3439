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
INSERT INTO item VALUES (10,110,15,1,'n0'),(20,240,20,1,'n1'),(30,280,25,0,'n2'),(40,390,15,0,'n3'),(50,210,70,3,'n4'),(60,310,65,3,'n5'),(70,190,30,0,'n6'),(80,220,10,1,'n7'),(90,370,10,2,'n8'),(100,340,5,0,'n9'),(110,200,65,2,'n10'),(120,NULL,25,4,'n11'),(130,330,15,2,'n12'),(140,290,50,2,'n13'),(150,100,70,0,'n14'),(160,130,NULL,2,'n15'),(170,180,35,4,'n16'),(180,NULL,65,0,'n17'),(190,140,50,2,'n18'),(200,250,70,2,'n19'),(210,300,60,2,'n20'),(220,350,35,3,'n21'),(230,120,15,0,'n22'),(240,260,NULL,2,'n23'),(250,270,75,3,'n24'),(260,380,35,3,'n25'),(270,360,65,0,'n26'),(280,170,40,3,'n27'),(290,230,NULL,1,'n28'),(300,160,5,1,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code <= 210;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (230)
#> + A item.PRIMARY X,REC_NOT_GAP (280)
#> + A item.PRIMARY X,REC_NOT_GAP (300)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X,REC_NOT_GAP (100, 150)
#> + A item.uk_code X,REC_NOT_GAP (110, 10)
#> + A item.uk_code X,REC_NOT_GAP (120, 230)
#> + A item.uk_code X,REC_NOT_GAP (130, 160)
#> + A item.uk_code X,REC_NOT_GAP (140, 190)
#> + A item.uk_code X,REC_NOT_GAP (160, 300)
#> + A item.uk_code X,REC_NOT_GAP (170, 280)
#> + A item.uk_code X,REC_NOT_GAP (180, 170)
#> + A item.uk_code X,REC_NOT_GAP (190, 70)
#> + A item.uk_code X,REC_NOT_GAP (200, 110)
#> + A item.uk_code X,REC_NOT_GAP (210, 50)
