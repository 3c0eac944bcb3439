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
INSERT INTO item VALUES (10,110,20,2,'n0'),(20,150,5,1,'n1'),(30,140,5,3,'n2'),(40,170,5,4,'n3'),(50,160,10,0,'n4'),(60,100,20,4,'n5'),(70,120,15,1,'n6'),(80,130,10,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf >= 10 AND shelf <= 12;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 50)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 80)
