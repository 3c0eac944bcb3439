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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,110,10,1,'n1'),(30,130,10,4,'n2'),(40,140,5,0,'n3'),(50,100,NULL,0,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR SHARE;
#> plan item ref idx_shelf
#> row ["10","120","10","0","n0"]
#> row ["20","110","10","1","n1"]
#> row ["30","130","10","4","n2"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.idx_shelf S (10, 10)
#> + A item.idx_shelf S (10, 20)
#> + A item.idx_shelf S (10, 30)
#> + A item.idx_shelf S (supremum pseudo-record)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE code = 9000 FOR UPDATE;
#> plan (no matching row in const table)
#> + B item IX
#> + B item.uk_code X (supremum pseudo-record)
INSERT INTO item VALUES (53,9001,10,0,'new');
#> waits
#> + B item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record) WAITING
#> + B item.uk_code X,GAP (9001, 53)
-- session A
INSERT INTO item VALUES (19,9001,10,0,'new');
#> deadlock
#> B resumes: ok
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.idx_shelf S (10, 10)
#> - A item.idx_shelf S (10, 20)
#> - A item.idx_shelf S (10, 30)
#> - A item.idx_shelf S (supremum pseudo-record)
#> - B item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record) WAITING
#> + B item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record)
#> + B item.uk_code X,REC_NOT_GAP (9001, 53)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + B item.idx_shelf X,REC_NOT_GAP (10, 53)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10)
#> + C item.PRIMARY X,REC_NOT_GAP (20)
#> + C item.PRIMARY X,REC_NOT_GAP (30)
#> + C item.idx_shelf X (10, 10)
#> + C item.idx_shelf X (10, 20)
#> + C item.idx_shelf X (10, 30)
#> + C item.idx_shelf X (10, 53) WAITING
-- session A
COMMIT;
