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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,100,10,4,'n1'),(30,110,5,2,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 9000 FOR SHARE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.uk_code S (supremum pseudo-record)
INSERT INTO item VALUES (19,9001,10,0,'new');
#> + A item IX
#> + A item.uk_code S,GAP (9001, 19)
-- session B
BEGIN;
DELETE FROM item WHERE code = 9000;
#> plan item range uk_code (Using where)
#> + A item.uk_code X,REC_NOT_GAP (9001, 19)
#> + B item IX
#> + B item.uk_code X,GAP (9001, 19)
-- session A
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.uk_code S (supremum pseudo-record)
#> - A item.uk_code S,GAP (9001, 19)
#> - A item.uk_code X,REC_NOT_GAP (9001, 19)
-- session B
INSERT INTO item VALUES (9,9001,10,0,'new');
#> error 1062
#> + B item.PRIMARY X,GAP (10)
#> + B item.uk_code S (9001, 19)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,GAP (10)
#> - B item.uk_code S (9001, 19)
#> - B item.uk_code X,GAP (9001, 19)
