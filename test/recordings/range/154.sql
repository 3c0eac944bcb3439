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
INSERT INTO item VALUES (10,190,30,1,'n0'),(20,210,5,2,'n1'),(30,120,30,4,'n2'),(40,100,5,4,'n3'),(50,110,20,3,'n4'),(60,150,15,1,'n5'),(70,130,25,3,'n6'),(80,180,15,1,'n7'),(90,170,25,0,'n8'),(100,200,10,3,'n9'),(110,160,15,4,'n10'),(120,140,15,1,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf > 17 AND qty < 3;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X (20, 50)
#> + A item.idx_shelf X (25, 70)
#> + A item.idx_shelf X (25, 90)
#> + A item.idx_shelf X (30, 10)
#> + A item.idx_shelf X (30, 30)
#> + A item.idx_shelf X (supremum pseudo-record)
