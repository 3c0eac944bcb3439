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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,120,10,0,'n1'),(30,100,5,2,'n2');

-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 12;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.idx_shelf X (supremum pseudo-record)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 12;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X (supremum pseudo-record)
INSERT INTO item VALUES (33,119,12,0,'new');
#> waits
#> + A item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record) WAITING
-- session B
INSERT INTO item VALUES (32,120,12,0,'new');
#> error 1062
#> + B item.PRIMARY X,GAP (33)
#> + B item.uk_code S (120, 20)
ROLLBACK;
#> A resumes: ok
#> - A item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record) WAITING
#> - B item IX
#> - B item.PRIMARY X,GAP (33)
#> - B item.idx_shelf X (supremum pseudo-record)
#> - B item.uk_code S (120, 20)
#> + A item.idx_shelf X,GAP (12, 33)
#> + A item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record)
