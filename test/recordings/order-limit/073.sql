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
INSERT INTO item VALUES (10,110,15,1,'n0'),(20,NULL,25,2,'n1'),(30,190,20,3,'n2'),(40,130,10,0,'n3'),(50,210,NULL,0,'n4'),(60,160,30,1,'n5'),(70,120,10,0,'n6'),(80,100,5,0,'n7'),(90,140,30,4,'n8'),(100,200,15,4,'n9'),(110,180,NULL,4,'n10'),(120,170,30,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf < 9 ORDER BY id LIMIT 1 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using index condition; Using filesort)
#> row ["80","100","5","0","n7"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (80)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 80)
