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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,120,10,1,'n1'),(30,140,5,3,'n2'),(40,130,10,1,'n3'),(50,100,5,2,'n4');

-- session A
BEGIN;
UPDATE item FORCE INDEX (idx_shelf) SET qty = qty + 1 WHERE shelf IS NULL;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (5, 30)
