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
INSERT INTO item VALUES (10,100,10,1,'n0'),(20,150,5,4,'n1'),(30,NULL,15,2,'n2'),(40,170,30,0,'n3'),(50,190,15,3,'n4'),(60,130,10,0,'n5'),(70,NULL,25,4,'n6'),(80,120,25,1,'n7'),(90,110,5,0,'n8'),(100,180,25,4,'n9'),(110,210,20,3,'n10'),(120,140,25,0,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (90)
#> + A item.idx_shelf X (5, 20)
#> + A item.idx_shelf X (5, 90)
#> + A item.idx_shelf X,GAP (10, 10)
