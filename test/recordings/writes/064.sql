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
INSERT INTO item VALUES (10,100,10,4,'n0'),(20,140,10,1,'n1'),(30,130,5,2,'n2'),(40,160,10,2,'n3'),(50,110,15,4,'n4'),(60,150,10,0,'n5'),(70,170,20,3,'n6'),(80,120,20,4,'n7');

-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (70,98,10,3,'new');
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (70)
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (10, 20)
#> + A item.idx_shelf X (10, 40)
#> + A item.idx_shelf X (10, 60)
#> + A item.idx_shelf X,GAP (15, 50)
