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
INSERT INTO item VALUES (10,200,20,3,'n0'),(20,160,15,3,'n1'),(30,110,5,2,'n2'),(40,100,30,0,'n3'),(50,140,5,0,'n4'),(60,180,25,0,'n5'),(70,170,25,1,'n6'),(80,120,25,3,'n7'),(90,210,25,3,'n8'),(100,150,15,4,'n9'),(110,190,10,4,'n10'),(120,130,NULL,3,'n11');

-- session A
BEGIN;
UPDATE item SET shelf = 8 WHERE shelf = 5;
#> plan item range idx_shelf (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X (5, 30)
#> + A item.idx_shelf X (5, 50)
#> + A item.idx_shelf X,GAP (10, 110)
#> + A item.idx_shelf X,GAP (8, 30)
#> + A item.idx_shelf X,GAP (8, 50)
INSERT INTO item VALUES (100,181,25,2,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item.PRIMARY X,REC_NOT_GAP (100)
