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
INSERT INTO item VALUES (10,NULL,25,2,'n0'),(20,190,25,0,'n1'),(30,100,10,4,'n2'),(40,200,5,2,'n3'),(50,160,10,2,'n4'),(60,140,15,4,'n5'),(70,150,20,0,'n6'),(80,210,5,4,'n7'),(90,180,15,2,'n8'),(100,170,20,1,'n9'),(110,120,15,0,'n10'),(120,110,NULL,3,'n11');

-- session A
BEGIN;
SELECT id FROM item WHERE shelf >= 15 AND qty > 0 FOR UPDATE;
#> plan item range idx_shelf (Using index condition; Using where)
#> row ["60"]
#> row ["90"]
#> row ["100"]
#> row ["10"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X (15, 110)
#> + A item.idx_shelf X (15, 60)
#> + A item.idx_shelf X (15, 90)
#> + A item.idx_shelf X (20, 100)
#> + A item.idx_shelf X (20, 70)
#> + A item.idx_shelf X (25, 10)
#> + A item.idx_shelf X (25, 20)
#> + A item.idx_shelf X (supremum pseudo-record)
