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
INSERT INTO item VALUES (10,160,20,0,'n0'),(20,100,15,2,'n1'),(30,140,5,0,'n2'),(40,110,20,2,'n3'),(50,120,10,0,'n4'),(60,170,5,0,'n5'),(70,NULL,20,0,'n6'),(80,130,10,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item FORCE INDEX (idx_shelf) SET qty = qty + 1 WHERE shelf IN (8, 20, 18);
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 40)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 70)
