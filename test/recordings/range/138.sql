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
INSERT INTO item VALUES (10,250,25,3,'n0'),(20,NULL,5,0,'n1'),(30,180,50,4,'n2'),(40,100,65,3,'n3'),(50,130,25,2,'n4'),(60,350,50,3,'n5'),(70,NULL,20,2,'n6'),(80,220,25,3,'n7'),(90,290,75,3,'n8'),(100,380,25,2,'n9'),(110,320,75,0,'n10'),(120,300,5,1,'n11'),(130,140,60,0,'n12'),(140,270,5,3,'n13'),(150,160,25,0,'n14'),(160,390,5,3,'n15'),(170,210,30,2,'n16'),(180,260,30,3,'n17'),(190,200,40,3,'n18'),(200,310,35,3,'n19'),(210,170,55,0,'n20'),(220,340,NULL,0,'n21'),(230,230,20,2,'n22'),(240,240,55,0,'n23'),(250,280,40,1,'n24'),(260,190,45,3,'n25'),(270,110,15,3,'n26'),(280,150,60,3,'n27'),(290,370,65,1,'n28'),(300,360,35,1,'n29');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE (code = 130 OR code > 210);
#> plan item index PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (220)
#> + A item.PRIMARY X,REC_NOT_GAP (230)
#> + A item.PRIMARY X,REC_NOT_GAP (240)
#> + A item.PRIMARY X,REC_NOT_GAP (250)
#> + A item.PRIMARY X,REC_NOT_GAP (290)
#> + A item.PRIMARY X,REC_NOT_GAP (300)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
