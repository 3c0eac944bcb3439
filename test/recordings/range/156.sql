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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,NULL,10,4,'n1'),(30,100,10,0,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf IN (9, 13, 9) FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> + A item IX
#> + A item.idx_shelf X (supremum pseudo-record)
#> + A item.idx_shelf X,GAP (10, 10)
