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
INSERT INTO item VALUES (10,100,5,2,'n0'),(20,120,NULL,1,'n1'),(30,110,10,4,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["30","110","10","4","n2"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.idx_shelf X (10, 30)
#> + B item.idx_shelf X (supremum pseudo-record)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + A item IX
#> + A item.idx_shelf X (10, 30) WAITING
-- session B
INSERT INTO item VALUES (0,118,10,0,'new');
#> A resumes: deadlock
#> - A item IX
#> - A item.idx_shelf X (10, 30) WAITING
#> + B item.idx_shelf X,GAP (10, 0)
#> + B item.idx_shelf X,GAP,INSERT_INTENTION (10, 30)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.idx_shelf X (10, 30)
#> - B item.idx_shelf X (supremum pseudo-record)
#> - B item.idx_shelf X,GAP (10, 0)
#> - B item.idx_shelf X,GAP,INSERT_INTENTION (10, 30)
