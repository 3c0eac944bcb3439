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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,170,5,2,'n1'),(30,160,10,4,'n2'),(40,110,10,1,'n3'),(50,150,5,0,'n4'),(60,140,20,0,'n5'),(70,130,20,3,'n6'),(80,120,10,3,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (10, 30)
#> + A item.idx_shelf X (10, 40)
#> + A item.idx_shelf X (10, 80)
#> + A item.idx_shelf X,GAP (20, 60)
