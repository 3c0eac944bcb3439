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
INSERT INTO item VALUES (10,110,5,4,'n0'),(20,100,10,4,'n1'),(30,170,15,4,'n2'),(40,160,15,3,'n3'),(50,150,15,0,'n4'),(60,130,20,1,'n5'),(70,140,NULL,3,'n6'),(80,120,5,1,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (52,131,15,2,'new');
#> + A item IX
UPDATE item SET qty = qty + 1 WHERE id = 70;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
