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
INSERT INTO item VALUES (10,NULL,10,0,'n0'),(20,110,5,2,'n1'),(30,120,5,2,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE code = 110 FOR UPDATE;
#> plan item const uk_code
#> row ["20","110","5","2","n1"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (110, 20)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (supremum pseudo-record)
-- session B
INSERT INTO item VALUES (10,122,3,4,'new');
#> waits
#> + B item.PRIMARY S,REC_NOT_GAP (10) WAITING
-- session A
INSERT INTO item VALUES (30,110,0,2,'new');
#> error 1062
#> + A item.PRIMARY S,REC_NOT_GAP (30)
UPDATE item SET qty = qty + 1 WHERE code >= 112 AND code <= 118;
#> plan item range uk_code (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X (120, 30)
