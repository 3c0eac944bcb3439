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
INSERT INTO item VALUES (10,120,25,1,'n0'),(20,190,5,4,'n1'),(30,140,10,3,'n2'),(40,130,25,3,'n3'),(50,180,15,0,'n4'),(60,100,10,1,'n5'),(70,170,30,1,'n6'),(80,210,20,0,'n7'),(90,150,10,2,'n8'),(100,200,10,1,'n9'),(110,160,15,1,'n10'),(120,110,20,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item FORCE INDEX (PRIMARY) WHERE id > 79 ORDER BY id DESC LIMIT 2 FOR UPDATE;
#> plan item range PRIMARY (Using where; Backward index scan)
#> row ["120","110","20","0","n11"]
#> row ["110","160","15","1","n10"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (120)
