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
INSERT INTO item VALUES (10,120,5,3,'n0'),(20,100,5,2,'n1'),(30,110,10,1,'n2');

-- session A
BEGIN;
SELECT id FROM item WHERE shelf = 5 FOR SHARE;
#> plan item ref idx_shelf (Using index)
#> row ["10"]
#> row ["20"]
#> + A item IS
#> + A item.idx_shelf S (5, 10)
#> + A item.idx_shelf S (5, 20)
#> + A item.idx_shelf S,GAP (10, 30)
