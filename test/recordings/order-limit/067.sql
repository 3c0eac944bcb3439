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
INSERT INTO item VALUES (10,180,15,0,'n0'),(20,200,5,1,'n1'),(30,140,15,4,'n2'),(40,120,15,1,'n3'),(50,210,30,2,'n4'),(60,100,30,2,'n5'),(70,150,NULL,2,'n6'),(80,170,30,1,'n7'),(90,110,5,0,'n8'),(100,160,5,0,'n9'),(110,NULL,5,2,'n10'),(120,130,10,3,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 0 ORDER BY shelf DESC LIMIT 2;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (5, 20)
