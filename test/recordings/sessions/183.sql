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
INSERT INTO item VALUES (10,NULL,10,1,'n0'),(20,100,10,0,'n1'),(30,110,5,3,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE code = 112 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + B item IS
#> + B item.uk_code S (supremum pseudo-record)
INSERT INTO item VALUES (0,113,10,0,'new');
#> + B item IX
#> + B item.uk_code S,GAP (113, 0)
-- session A
BEGIN;
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + A item IX
#> + A item.idx_shelf X (10, 0) WAITING
#> + B item.idx_shelf X,REC_NOT_GAP (10, 0)
-- session B
ROLLBACK;
#> A resumes: ok
#> - A item.idx_shelf X (10, 0) WAITING
#> - B item IS
#> - B item IX
#> - B item.idx_shelf X,REC_NOT_GAP (10, 0)
#> - B item.uk_code S (supremum pseudo-record)
#> - B item.uk_code S,GAP (113, 0)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (10, 20)
#> + A item.idx_shelf X (supremum pseudo-record)
#> + A item.idx_shelf X,GAP (10, 10)
-- session A
INSERT INTO item VALUES (29,112,10,0,'new');
#> + A item.idx_shelf X,GAP (10, 29)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.idx_shelf X (10, 10)
#> - A item.idx_shelf X (10, 20)
#> - A item.idx_shelf X (supremum pseudo-record)
#> - A item.idx_shelf X,GAP (10, 10)
#> - A item.idx_shelf X,GAP (10, 29)
