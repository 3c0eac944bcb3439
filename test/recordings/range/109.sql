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
INSERT INTO item VALUES (10,160,20,1,'n0'),(20,210,NULL,4,'n1'),(30,100,30,3,'n2'),(40,190,NULL,2,'n3'),(50,120,5,3,'n4'),(60,140,10,1,'n5'),(70,170,15,0,'n6'),(80,180,5,3,'n7'),(90,110,25,0,'n8'),(100,130,10,2,'n9'),(110,NULL,30,2,'n10'),(120,150,5,3,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE shelf <= 6;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (10, 60)
#> + A item.idx_shelf X (5, 120)
#> + A item.idx_shelf X (5, 50)
#> + A item.idx_shelf X (5, 80)
