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
INSERT INTO item VALUES (10,190,5,4,'n0'),(20,140,NULL,0,'n1'),(30,120,25,0,'n2'),(40,110,10,4,'n3'),(50,100,20,1,'n4'),(60,200,25,1,'n5'),(70,150,20,0,'n6'),(80,NULL,5,1,'n7'),(90,210,5,0,'n8'),(100,130,20,4,'n9'),(110,180,10,2,'n10'),(120,170,10,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code > 200;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.uk_code X,REC_NOT_GAP (210, 90)
