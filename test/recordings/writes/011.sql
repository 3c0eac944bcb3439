#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,140,10,0,'n0'),(20,150,NULL,3,'n1'),(30,130,20,0,'n2'),(40,120,10,4,'n3'),(50,100,10,3,'n4'),(60,170,10,3,'n5'),(70,160,20,1,'n6'),(80,110,5,4,'n7');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (10, 40)
#> + A item.idx_shelf X (10, 50)
#> + A item.idx_shelf X (10, 60)
#> + A item.idx_shelf X,GAP (20, 30)
INSERT IGNORE INTO item VALUES (30,161,10,2,'new');
#> + A item.PRIMARY S,REC_NOT_GAP (30)
