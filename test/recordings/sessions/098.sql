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
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,120,5,0,'n1'),(30,100,NULL,1,'n2');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["10","110","10","3","n0"]
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10)
#> + C item.idx_shelf X (10, 10)
#> + C item.idx_shelf X (supremum pseudo-record)
INSERT INTO item VALUES (12,120,10,0,'new');
#> error 1062
#> + C item.PRIMARY X,GAP (20)
#> + C item.uk_code S (120, 20)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + A item IX
#> + A item.idx_shelf X (10, 10) WAITING
-- session C
ROLLBACK;
#> A resumes: ok
#> - A item.idx_shelf X (10, 10) WAITING
#> - C item IX
#> - C item.PRIMARY X,GAP (20)
#> - C item.PRIMARY X,REC_NOT_GAP (10)
#> - C item.idx_shelf X (10, 10)
#> - C item.idx_shelf X (supremum pseudo-record)
#> - C item.uk_code S (120, 20)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (supremum pseudo-record)
-- session A
INSERT INTO item VALUES (9000,120,10,0,'new');
#> error 1062
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.uk_code S (120, 20)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE code = 120;
#> plan item range uk_code (Using where)
#> waits
#> + B item IX
#> + B item.uk_code X,REC_NOT_GAP (120, 20) WAITING
