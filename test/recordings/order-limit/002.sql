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
INSERT INTO item VALUES (10,170,30,2,'n0'),(20,NULL,5,4,'n1'),(30,190,30,1,'n2'),(40,100,10,4,'n3'),(50,210,NULL,1,'n4'),(60,110,25,1,'n5'),(70,200,10,4,'n6'),(80,160,30,0,'n7'),(90,180,20,2,'n8'),(100,120,25,3,'n9'),(110,130,10,1,'n10'),(120,150,NULL,3,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code > 110 AND code < 183 ORDER BY code;
#> plan item range uk_code (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.uk_code X,REC_NOT_GAP (120, 100)
#> + A item.uk_code X,REC_NOT_GAP (130, 110)
#> + A item.uk_code X,REC_NOT_GAP (150, 120)
#> + A item.uk_code X,REC_NOT_GAP (160, 80)
#> + A item.uk_code X,REC_NOT_GAP (170, 10)
#> + A item.uk_code X,REC_NOT_GAP (180, 90)
