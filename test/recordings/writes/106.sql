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
INSERT INTO item VALUES (10,120,20,3,'n0'),(20,160,30,2,'n1'),(30,140,20,3,'n2'),(40,150,30,4,'n3'),(50,130,20,2,'n4'),(60,100,25,4,'n5'),(70,170,30,4,'n6'),(80,110,30,1,'n7'),(90,190,15,2,'n8'),(100,180,20,2,'n9'),(110,210,25,2,'n10'),(120,200,20,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE shelf = 27;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (30, 20)
DELETE FROM item WHERE shelf = 30;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (30, 20)
#> + A item.idx_shelf X (30, 40)
#> + A item.idx_shelf X (30, 70)
#> + A item.idx_shelf X (30, 80)
#> + A item.idx_shelf X (supremum pseudo-record)
