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
INSERT INTO item VALUES (10,160,10,4,'n0'),(20,120,10,1,'n1'),(30,210,15,4,'n2'),(40,140,30,0,'n3'),(50,110,25,2,'n4'),(60,190,20,4,'n5'),(70,130,30,2,'n6'),(80,180,25,3,'n7'),(90,200,5,4,'n8'),(100,150,15,3,'n9'),(110,100,5,0,'n10'),(120,170,30,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE shelf NOT IN (18, 27);
#> plan item ALL (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
