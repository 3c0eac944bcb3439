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
INSERT INTO item VALUES (10,NULL,NULL,0,'n0'),(20,110,10,1,'n1'),(30,130,10,4,'n2'),(40,140,10,2,'n3'),(50,NULL,10,4,'n4');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 8;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (10, 20)
