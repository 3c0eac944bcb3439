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
INSERT INTO item VALUES (10,140,5,2,'n0'),(20,130,10,3,'n1'),(30,160,NULL,2,'n2'),(40,120,15,0,'n3'),(50,110,15,4,'n4'),(60,170,15,0,'n5'),(70,100,20,4,'n6'),(80,NULL,15,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
INSERT INTO item VALUES (50,110,5,0,'again');
#> + A item.uk_code S,GAP (110, 50)
#> + A item.uk_code S,GAP (120, 40)
#> + A item.uk_code X,REC_NOT_GAP (110, 50)
