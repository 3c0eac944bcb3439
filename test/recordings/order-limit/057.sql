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
INSERT INTO item VALUES (10,200,5,1,'n0'),(20,140,10,0,'n1'),(30,210,25,3,'n2'),(40,120,10,1,'n3'),(50,100,25,2,'n4'),(60,130,NULL,0,'n5'),(70,180,30,0,'n6'),(80,160,5,2,'n7'),(90,NULL,20,3,'n8'),(100,110,5,0,'n9'),(110,150,30,2,'n10'),(120,170,10,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id <= 40 ORDER BY id LIMIT 3;
#> plan item range PRIMARY (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
