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
INSERT INTO item VALUES (10,180,NULL,3,'n0'),(20,170,10,3,'n1'),(30,130,25,3,'n2'),(40,100,5,0,'n3'),(50,210,30,0,'n4'),(60,140,30,0,'n5'),(70,200,10,3,'n6'),(80,NULL,25,2,'n7'),(90,110,30,0,'n8'),(100,190,25,0,'n9'),(110,160,20,0,'n10'),(120,120,NULL,1,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf >= 20 AND shelf < 30;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
#> + A item.PRIMARY X,REC_NOT_GAP (110)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (20, 110)
#> + A item.idx_shelf X (25, 100)
#> + A item.idx_shelf X (25, 30)
#> + A item.idx_shelf X (25, 80)
#> + A item.idx_shelf X (30, 50)
