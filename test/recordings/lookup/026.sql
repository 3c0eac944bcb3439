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
INSERT INTO item VALUES (10,NULL,30,1,'n0'),(20,130,30,3,'n1'),(30,160,10,2,'n2'),(40,210,30,0,'n3'),(50,190,15,3,'n4'),(60,170,15,3,'n5'),(70,120,5,2,'n6'),(80,100,NULL,4,'n7'),(90,150,25,2,'n8'),(100,200,25,1,'n9'),(110,140,10,4,'n10'),(120,180,5,1,'n11');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 5 AND qty < 0 FOR UPDATE;
#> plan item ref idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X (5, 120)
#> + A item.idx_shelf X (5, 70)
#> + A item.idx_shelf X,GAP (10, 30)
