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
INSERT INTO item VALUES (10,NULL,NULL,4,'n0'),(20,280,NULL,0,'n1'),(30,270,15,3,'n2'),(40,340,30,0,'n3'),(50,NULL,20,3,'n4'),(60,380,5,0,'n5'),(70,330,45,2,'n6'),(80,190,60,3,'n7'),(90,140,20,1,'n8'),(100,390,25,2,'n9'),(110,220,75,4,'n10'),(120,NULL,45,0,'n11'),(130,290,10,2,'n12'),(140,100,50,3,'n13'),(150,370,5,3,'n14'),(160,160,65,4,'n15'),(170,NULL,55,0,'n16'),(180,360,20,3,'n17'),(190,120,30,3,'n18'),(200,310,70,2,'n19'),(210,260,65,2,'n20'),(220,250,60,2,'n21'),(230,NULL,10,2,'n22'),(240,300,65,1,'n23'),(250,320,50,2,'n24'),(260,NULL,15,3,'n25'),(270,130,65,1,'n26'),(280,210,50,0,'n27'),(290,150,50,1,'n28'),(300,230,15,2,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code > 270;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (240)
#> + A item.PRIMARY X,REC_NOT_GAP (250)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X,REC_NOT_GAP (280, 20)
#> + A item.uk_code X,REC_NOT_GAP (290, 130)
#> + A item.uk_code X,REC_NOT_GAP (300, 240)
#> + A item.uk_code X,REC_NOT_GAP (310, 200)
#> + A item.uk_code X,REC_NOT_GAP (320, 250)
#> + A item.uk_code X,REC_NOT_GAP (330, 70)
#> + A item.uk_code X,REC_NOT_GAP (340, 40)
#> + A item.uk_code X,REC_NOT_GAP (360, 180)
#> + A item.uk_code X,REC_NOT_GAP (370, 150)
#> + A item.uk_code X,REC_NOT_GAP (380, 60)
#> + A item.uk_code X,REC_NOT_GAP (390, 100)
