#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,210,NULL,3,'n0'),(20,NULL,10,0,'n1'),(30,130,5,3,'n2'),(40,100,NULL,2,'n3'),(50,160,NULL,3,'n4'),(60,190,20,1,'n5'),(70,180,5,0,'n6'),(80,170,30,0,'n7'),(90,200,NULL,2,'n8'),(100,110,15,4,'n9'),(110,150,10,1,'n10'),(120,120,20,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 90;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (90)
INSERT INTO item VALUES (90,200,5,0,'again');
#> + A item.uk_code S,GAP (200, 90)
#> + A item.uk_code S,GAP (210, 10)
#> + A item.uk_code X,REC_NOT_GAP (200, 90)
