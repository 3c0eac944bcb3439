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
INSERT INTO item VALUES (10,140,20,4,'n0'),(20,100,30,1,'n1'),(30,210,5,4,'n2'),(40,160,25,4,'n3'),(50,150,15,4,'n4'),(60,120,10,0,'n5'),(70,110,20,0,'n6'),(80,190,15,0,'n7'),(90,NULL,5,4,'n8'),(100,180,30,1,'n9'),(110,170,30,1,'n10'),(120,200,25,3,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id <= 100 ORDER BY id DESC LIMIT 1 FOR SHARE;
#> plan item range PRIMARY (Using where; Backward index scan)
#> row ["100","180","30","1","n9"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (100)
