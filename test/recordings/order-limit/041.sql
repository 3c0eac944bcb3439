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
INSERT INTO item VALUES (10,190,5,1,'n0'),(20,120,20,1,'n1'),(30,170,5,2,'n2'),(40,160,30,1,'n3'),(50,140,5,3,'n4'),(60,150,20,0,'n5'),(70,110,25,0,'n6'),(80,180,25,3,'n7'),(90,100,30,2,'n8'),(100,130,NULL,0,'n9'),(110,210,20,3,'n10'),(120,200,30,3,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 40 ORDER BY id DESC LIMIT 1;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
