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
INSERT INTO item VALUES (10,150,50,3,'n0'),(20,200,20,3,'n1'),(30,140,30,4,'n2'),(40,280,70,2,'n3'),(50,300,70,0,'n4'),(60,160,30,4,'n5'),(70,320,10,2,'n6'),(80,220,55,4,'n7'),(90,210,30,2,'n8'),(100,190,40,3,'n9'),(110,390,60,1,'n10'),(120,330,20,3,'n11'),(130,170,40,0,'n12'),(140,260,50,2,'n13'),(150,290,25,3,'n14'),(160,350,5,3,'n15'),(170,230,10,3,'n16'),(180,310,50,0,'n17'),(190,130,50,2,'n18'),(200,250,75,3,'n19'),(210,370,50,0,'n20'),(220,360,25,2,'n21'),(230,NULL,45,0,'n22'),(240,340,55,2,'n23'),(250,270,70,2,'n24'),(260,120,45,2,'n25'),(270,380,60,2,'n26'),(280,240,60,1,'n27'),(290,NULL,25,3,'n28'),(300,110,60,3,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code >= 261 ORDER BY id;
#> plan item range uk_code (Using where; Using filesort)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (210)
#> + A item.PRIMARY X,REC_NOT_GAP (220)
#> + A item.PRIMARY X,REC_NOT_GAP (240)
#> + A item.PRIMARY X,REC_NOT_GAP (250)
#> + A item.PRIMARY X,REC_NOT_GAP (270)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X,REC_NOT_GAP (270, 250)
#> + A item.uk_code X,REC_NOT_GAP (280, 40)
#> + A item.uk_code X,REC_NOT_GAP (290, 150)
#> + A item.uk_code X,REC_NOT_GAP (300, 50)
#> + A item.uk_code X,REC_NOT_GAP (310, 180)
#> + A item.uk_code X,REC_NOT_GAP (320, 70)
#> + A item.uk_code X,REC_NOT_GAP (330, 120)
#> + A item.uk_code X,REC_NOT_GAP (340, 240)
#> + A item.uk_code X,REC_NOT_GAP (350, 160)
#> + A item.uk_code X,REC_NOT_GAP (360, 220)
#> + A item.uk_code X,REC_NOT_GAP (370, 210)
#> + A item.uk_code X,REC_NOT_GAP (380, 270)
#> + A item.uk_code X,REC_NOT_GAP (390, 110)
