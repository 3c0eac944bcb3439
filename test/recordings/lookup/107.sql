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
INSERT INTO item VALUES (10,130,5,0,'n0'),(20,110,10,4,'n1'),(30,100,15,4,'n2'),(40,170,20,1,'n3'),(50,150,10,0,'n4'),(60,120,5,4,'n5'),(70,140,10,3,'n6'),(80,160,5,4,'n7');

-- session A
BEGIN;
SELECT shelf FROM item WHERE shelf = 6 LOCK IN SHARE MODE;
#> plan item ref idx_shelf (Using index)
#> + A item IS
#> + A item.idx_shelf S,GAP (10, 20)
