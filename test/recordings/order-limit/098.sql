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
INSERT INTO item VALUES (10,140,15,3,'n0'),(20,160,30,1,'n1'),(30,130,20,0,'n2'),(40,110,20,4,'n3'),(50,190,20,2,'n4'),(60,150,NULL,3,'n5'),(70,170,25,2,'n6'),(80,100,30,0,'n7'),(90,NULL,30,2,'n8'),(100,210,5,1,'n9'),(110,120,5,1,'n10'),(120,180,10,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 90 AND id <= 110 ORDER BY id DESC LIMIT 3 LOCK IN SHARE MODE;
#> plan item range PRIMARY (Using where; Backward index scan)
#> row ["110","120","5","1","n10"]
#> row ["100","210","5","1","n9"]
#> row ["90",null,"30","2","n8"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (100)
#> + A item.PRIMARY S,REC_NOT_GAP (110)
#> + A item.PRIMARY S,REC_NOT_GAP (90)
