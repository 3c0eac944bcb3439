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
INSERT INTO item VALUES (10,280,40,2,'n0'),(20,190,NULL,0,'n1'),(30,270,NULL,0,'n2'),(40,110,30,1,'n3'),(50,NULL,50,3,'n4'),(60,130,10,1,'n5'),(70,200,10,1,'n6'),(80,170,50,0,'n7'),(90,160,20,2,'n8'),(100,180,15,3,'n9'),(110,240,10,1,'n10'),(120,120,25,0,'n11'),(130,210,30,0,'n12'),(140,100,25,4,'n13'),(150,230,35,3,'n14'),(160,250,5,3,'n15'),(170,220,40,0,'n16'),(180,290,25,0,'n17'),(190,140,5,3,'n18'),(200,150,20,2,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf NOT IN (8, 18);
#> plan item ALL (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (130)
#> + A item.PRIMARY X,REC_NOT_GAP (140)
#> + A item.PRIMARY X,REC_NOT_GAP (150)
#> + A item.PRIMARY X,REC_NOT_GAP (160)
#> + A item.PRIMARY X,REC_NOT_GAP (170)
#> + A item.PRIMARY X,REC_NOT_GAP (180)
#> + A item.PRIMARY X,REC_NOT_GAP (190)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
