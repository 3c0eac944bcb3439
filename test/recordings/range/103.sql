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
INSERT INTO item VALUES (10,160,5,0,'n0'),(20,130,10,1,'n1'),(30,120,20,2,'n2'),(40,NULL,10,2,'n3'),(50,150,10,1,'n4'),(60,110,15,3,'n5'),(70,140,5,2,'n6'),(80,170,NULL,1,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item FORCE INDEX (idx_shelf) SET qty = qty + 1 WHERE shelf > 10 AND shelf < 22;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.idx_shelf X,REC_NOT_GAP (15, 60)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 30)
