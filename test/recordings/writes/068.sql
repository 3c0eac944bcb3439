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
INSERT INTO item VALUES (10,120,5,2,'n0'),(20,180,25,1,'n1'),(30,100,30,2,'n2'),(40,130,25,2,'n3'),(50,190,20,2,'n4'),(60,140,5,4,'n5'),(70,110,20,4,'n6'),(80,150,25,3,'n7'),(90,210,20,1,'n8'),(100,200,25,2,'n9'),(110,170,20,4,'n10'),(120,160,10,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 210 FOR SHARE;
#> plan item const uk_code
#> row ["90","210","20","1","n8"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (90)
#> + A item.uk_code S,REC_NOT_GAP (210, 90)
UPDATE item SET code = 99 WHERE id = 120;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
