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
INSERT INTO item VALUES (10,100,15,2,'n0'),(20,140,10,4,'n1'),(30,130,20,2,'n2'),(40,110,20,4,'n3'),(50,150,15,4,'n4'),(60,120,15,4,'n5'),(70,170,5,2,'n6'),(80,160,15,4,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 15;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (15, 10)
#> + A item.idx_shelf X (15, 50)
#> + A item.idx_shelf X (15, 60)
#> + A item.idx_shelf X (15, 80)
#> + A item.idx_shelf X,GAP (20, 30)
UPDATE item SET qty = qty + 1 WHERE shelf = 20;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.idx_shelf X (20, 30)
#> + A item.idx_shelf X (20, 40)
#> + A item.idx_shelf X (supremum pseudo-record)
