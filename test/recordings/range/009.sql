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
INSERT INTO item VALUES (10,150,10,3,'n0'),(20,170,45,3,'n1'),(30,130,10,1,'n2'),(40,110,20,0,'n3'),(50,260,15,2,'n4'),(60,230,45,2,'n5'),(70,190,25,0,'n6'),(80,180,5,4,'n7'),(90,140,45,4,'n8'),(100,210,5,0,'n9'),(110,160,35,0,'n10'),(120,100,30,2,'n11'),(130,120,NULL,0,'n12'),(140,NULL,20,3,'n13'),(150,200,5,0,'n14'),(160,250,15,3,'n15'),(170,240,35,1,'n16'),(180,280,30,0,'n17'),(190,290,50,0,'n18'),(200,220,45,4,'n19');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id <> 60;
#> plan item range PRIMARY (Using where)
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
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (200)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
