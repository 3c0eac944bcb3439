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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,100,10,3,'n1'),(30,130,20,1,'n2'),(40,110,5,1,'n3'),(50,160,10,0,'n4'),(60,170,20,1,'n5'),(70,150,15,1,'n6'),(80,120,20,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item FORCE INDEX (PRIMARY) SET qty = qty + 1 WHERE id >= 70 AND qty = 3;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
