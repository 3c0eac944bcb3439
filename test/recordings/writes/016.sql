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
INSERT INTO item VALUES (10,110,25,3,'n0'),(20,170,20,2,'n1'),(30,180,15,2,'n2'),(40,210,15,2,'n3'),(50,150,5,2,'n4'),(60,100,5,3,'n5'),(70,140,5,4,'n6'),(80,190,10,1,'n7'),(90,200,25,1,'n8'),(100,120,30,2,'n9'),(110,160,30,1,'n10'),(120,130,20,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
INSERT INTO item VALUES (51,150,5,0,'again');
#> + A item.uk_code S,GAP (150, 50)
#> + A item.uk_code S,GAP (150, 51)
#> + A item.uk_code S,GAP (160, 110)
#> + A item.uk_code X,REC_NOT_GAP (150, 50)
