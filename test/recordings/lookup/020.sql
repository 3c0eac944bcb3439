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
INSERT INTO item VALUES (10,160,20,4,'n0'),(20,170,5,0,'n1'),(30,110,10,3,'n2'),(40,150,10,1,'n3'),(50,120,20,4,'n4'),(60,100,10,3,'n5'),(70,130,20,3,'n6'),(80,NULL,5,4,'n7');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 18;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (20, 10)
