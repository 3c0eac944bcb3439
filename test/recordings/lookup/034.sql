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
INSERT INTO item VALUES (10,170,10,4,'n0'),(20,210,30,3,'n1'),(30,110,20,4,'n2'),(40,160,20,0,'n3'),(50,NULL,20,2,'n4'),(60,100,25,4,'n5'),(70,140,10,1,'n6'),(80,180,20,1,'n7'),(90,120,25,1,'n8'),(100,190,NULL,3,'n9'),(110,130,10,4,'n10'),(120,150,5,3,'n11');

-- session A
BEGIN;
SELECT shelf FROM item WHERE shelf = 20 LOCK IN SHARE MODE;
#> plan item ref idx_shelf (Using index)
#> row ["20"]
#> row ["20"]
#> row ["20"]
#> row ["20"]
#> + A item IS
#> + A item.idx_shelf S (20, 30)
#> + A item.idx_shelf S (20, 40)
#> + A item.idx_shelf S (20, 50)
#> + A item.idx_shelf S (20, 80)
#> + A item.idx_shelf S,GAP (25, 60)
