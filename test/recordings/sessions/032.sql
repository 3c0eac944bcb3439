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
INSERT INTO item VALUES (10,100,NULL,4,'n0'),(20,120,5,0,'n1'),(30,110,NULL,3,'n2');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 122;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.uk_code X (supremum pseudo-record)
-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20)
#> + C item.idx_shelf X (5, 20)
#> + C item.idx_shelf X (supremum pseudo-record)
INSERT INTO item VALUES (9,123,5,0,'new');
#> waits
#> + C item.uk_code X,INSERT_INTENTION (supremum pseudo-record) WAITING
-- session B
BEGIN;
SELECT * FROM item WHERE code = 122 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + B item IS
#> + B item.uk_code S (supremum pseudo-record)
-- session A
INSERT INTO item VALUES (8,122,5,0,'new');
#> waits
#> + A item.uk_code X,INSERT_INTENTION (supremum pseudo-record) WAITING
-- session B
INSERT INTO item VALUES (9000,122,5,0,'new');
#> C resumes: deadlock
#> A resumes: deadlock
#> - A item IX
#> - A item.uk_code X (supremum pseudo-record)
#> - A item.uk_code X,INSERT_INTENTION (supremum pseudo-record) WAITING
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (20)
#> - C item.idx_shelf X (5, 20)
#> - C item.idx_shelf X (supremum pseudo-record)
#> - C item.uk_code X,INSERT_INTENTION (supremum pseudo-record) WAITING
#> + B item IX
#> + B item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record)
#> + B item.uk_code S,GAP (122, 9000)
#> + B item.uk_code X,INSERT_INTENTION (supremum pseudo-record)
COMMIT;
#> - B item IS
#> - B item IX
#> - B item.idx_shelf X,INSERT_INTENTION (supremum pseudo-record)
#> - B item.uk_code S (supremum pseudo-record)
#> - B item.uk_code S,GAP (122, 9000)
#> - B item.uk_code X,INSERT_INTENTION (supremum pseudo-record)
