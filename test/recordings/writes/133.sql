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
INSERT INTO item VALUES (10,140,5,1,'n0'),(20,110,NULL,0,'n1'),(30,100,10,4,'n2'),(40,130,10,0,'n3'),(50,120,5,0,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
INSERT INTO item VALUES (30,100,5,0,'again');
#> + A item.uk_code S,GAP (100, 30)
#> + A item.uk_code S,GAP (110, 20)
#> + A item.uk_code X,REC_NOT_GAP (100, 30)
