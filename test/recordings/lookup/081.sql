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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,150,15,0,'n1'),(30,170,20,4,'n2'),(40,160,5,0,'n3'),(50,100,5,3,'n4'),(60,140,5,3,'n5'),(70,130,5,4,'n6'),(80,110,15,0,'n7');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X (5, 10)
#> + A item.idx_shelf X (5, 40)
#> + A item.idx_shelf X (5, 50)
#> + A item.idx_shelf X (5, 60)
#> + A item.idx_shelf X (5, 70)
#> + A item.idx_shelf X,GAP (15, 20)
