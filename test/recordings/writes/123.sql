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
INSERT INTO item VALUES (10,110,20,0,'n0'),(20,160,5,0,'n1'),(30,170,20,4,'n2'),(40,NULL,5,0,'n3'),(50,100,10,1,'n4'),(60,140,15,4,'n5'),(70,120,15,0,'n6'),(80,150,10,4,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (10, 50)
#> + A item.idx_shelf X (10, 80)
#> + A item.idx_shelf X,GAP (15, 60)
INSERT INTO item VALUES (30,120,10,4,'new');
#> error 1062
#> + A item.PRIMARY S,REC_NOT_GAP (30)
