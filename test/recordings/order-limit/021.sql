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
INSERT INTO item VALUES (10,120,15,2,'n0'),(20,150,10,2,'n1'),(30,NULL,20,3,'n2'),(40,140,15,2,'n3'),(50,100,5,4,'n4'),(60,130,15,1,'n5'),(70,NULL,5,4,'n6'),(80,170,15,0,'n7');

-- session A
BEGIN;
UPDATE item FORCE INDEX (idx_shelf) SET qty = qty + 1 WHERE shelf BETWEEN 15 AND 22 ORDER BY shelf;
#> plan item range idx_shelf (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (15, 10)
#> + A item.idx_shelf X (15, 40)
#> + A item.idx_shelf X (15, 60)
#> + A item.idx_shelf X (15, 80)
#> + A item.idx_shelf X (20, 30)
#> + A item.idx_shelf X (supremum pseudo-record)
