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
INSERT INTO item VALUES (10,200,5,2,'n0'),(20,210,30,0,'n1'),(30,130,NULL,3,'n2'),(40,160,5,3,'n3'),(50,170,20,3,'n4'),(60,190,5,3,'n5'),(70,120,20,4,'n6'),(80,140,25,1,'n7'),(90,110,NULL,0,'n8'),(100,180,30,1,'n9'),(110,150,25,1,'n10'),(120,100,20,0,'n11');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf > 20 AND qty > 3 FOR UPDATE;
#> plan item range idx_shelf (Using index condition; Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (25, 110)
#> + A item.idx_shelf X (25, 80)
#> + A item.idx_shelf X (30, 100)
#> + A item.idx_shelf X (30, 20)
#> + A item.idx_shelf X (supremum pseudo-record)
