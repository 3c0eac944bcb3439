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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,120,5,3,'n1'),(30,100,10,1,'n2');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf NOT IN (10, 9000) AND qty > 3 FOR UPDATE;
#> plan item range idx_shelf (Using index condition; Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.idx_shelf X (10, 30)
#> + A item.idx_shelf X (5, 10)
#> + A item.idx_shelf X (5, 20)
#> + A item.idx_shelf X (supremum pseudo-record)
