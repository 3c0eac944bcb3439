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
INSERT INTO item VALUES (10,140,30,3,'n0'),(20,120,15,3,'n1'),(30,180,NULL,4,'n2'),(40,190,10,4,'n3'),(50,110,10,4,'n4'),(60,130,20,4,'n5'),(70,200,15,3,'n6'),(80,150,15,0,'n7'),(90,160,10,4,'n8'),(100,170,15,3,'n9'),(110,100,30,1,'n10'),(120,210,20,0,'n11');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 29 AND qty < 4;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (30, 10)
