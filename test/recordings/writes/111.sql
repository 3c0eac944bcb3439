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
INSERT INTO item VALUES (10,130,10,0,'n0'),(20,160,15,4,'n1'),(30,120,5,2,'n2'),(40,110,10,4,'n3'),(50,150,15,0,'n4'),(60,100,15,1,'n5'),(70,140,15,1,'n6'),(80,170,20,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 80;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
INSERT INTO item VALUES (80,170,5,0,'again');
#> + A item.uk_code S (supremum pseudo-record)
#> + A item.uk_code S,GAP (170, 80)
#> + A item.uk_code X,REC_NOT_GAP (170, 80)
