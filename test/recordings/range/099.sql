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
INSERT INTO item VALUES (10,120,10,4,'n0'),(20,110,5,3,'n1'),(30,100,10,4,'n2');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf < 10 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using index condition)
#> row ["20","110","5","3","n1"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.idx_shelf S (10, 10)
#> + A item.idx_shelf S (5, 20)
