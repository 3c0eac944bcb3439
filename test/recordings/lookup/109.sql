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
INSERT INTO item VALUES (10,210,20,4,'n0'),(20,160,30,4,'n1'),(30,NULL,30,1,'n2'),(40,200,15,4,'n3'),(50,110,30,1,'n4'),(60,130,10,1,'n5'),(70,120,5,3,'n6'),(80,190,20,0,'n7'),(90,150,25,2,'n8'),(100,100,10,4,'n9'),(110,180,10,1,'n10'),(120,170,5,4,'n11');

-- session A
BEGIN;
SELECT shelf FROM item WHERE shelf = 20 FOR SHARE;
#> plan item ref idx_shelf (Using index)
#> row ["20"]
#> row ["20"]
#> + A item IS
#> + A item.idx_shelf S (20, 10)
#> + A item.idx_shelf S (20, 80)
#> + A item.idx_shelf S,GAP (25, 90)
