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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,NULL,15,2,'n1'),(30,120,20,2,'n2'),(40,150,5,1,'n3'),(50,130,15,3,'n4'),(60,170,5,0,'n5'),(70,140,5,4,'n6'),(80,100,10,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 40)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 60)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 70)
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
