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
INSERT INTO item VALUES (10,160,5,1,'n0'),(20,100,15,2,'n1'),(30,NULL,20,4,'n2'),(40,200,10,2,'n3'),(50,170,25,2,'n4'),(60,150,30,1,'n5'),(70,210,10,3,'n6'),(80,120,5,4,'n7'),(90,110,20,0,'n8'),(100,130,30,3,'n9'),(110,180,5,2,'n10'),(120,140,20,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (10,150,9000,1,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.uk_code X (150, 60)
#> + A item.uk_code X,GAP (150, 10)
#> + A item.uk_code X,GAP (160, 10)
#> + A item.uk_code X,REC_NOT_GAP (160, 10)
DELETE FROM item WHERE id = 80;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
