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
INSERT INTO item VALUES (10,100,10,3,'n0'),(20,120,5,1,'n1'),(30,110,10,3,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf > 10 AND qty = 3 FOR UPDATE;
#> plan item range idx_shelf (Using index condition; Using where)
#> + A item IX
#> + A item.idx_shelf X (supremum pseudo-record)
