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
INSERT INTO item VALUES (10,140,10,4,'n0'),(20,NULL,10,4,'n1'),(30,170,5,2,'n2'),(40,NULL,15,4,'n3'),(50,110,5,0,'n4'),(60,150,20,1,'n5'),(70,NULL,20,3,'n6'),(80,160,10,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (60,108,20,1,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
UPDATE item SET qty = qty + 1 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
