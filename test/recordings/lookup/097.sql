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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,NULL,5,4,'n1'),(30,140,10,4,'n2'),(40,120,10,0,'n3'),(50,130,10,0,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 3 FOR UPDATE;
#> plan item ref idx_shelf
#> + A item IX
#> + A item.idx_shelf X,GAP (5, 10)
