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
INSERT INTO item VALUES (10,100,5,2,'n0'),(20,120,5,2,'n1'),(30,110,5,4,'n2');

-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (10,9000,9000,2,'new');
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (10)
DELETE FROM item WHERE code = 100;
#> plan item range uk_code (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.uk_code X,REC_NOT_GAP (100, 10)
-- session C
BEGIN;
INSERT INTO item VALUES (22,110,5,3,'new');
#> error 1062
#> + C item IX
#> + C item.PRIMARY X,GAP (30)
#> + C item.uk_code S (110, 30)
INSERT IGNORE INTO item VALUES (32,120,5,4,'new');
#> + C item.PRIMARY X (supremum pseudo-record)
#> + C item.uk_code S (120, 20)
-- session A
BEGIN;
SELECT * FROM item WHERE id > 0 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan item range PRIMARY (Using where)
#> row ["20","120","5","2","n1"]
#> + A item IX
#> + A item.PRIMARY X (20)
INSERT IGNORE INTO item VALUES (20,113,5,0,'new');
-- session B
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session C
COMMIT;
#> - C item IX
#> - C item.PRIMARY X (supremum pseudo-record)
#> - C item.PRIMARY X,GAP (30)
#> - C item.uk_code S (110, 30)
#> - C item.uk_code S (120, 20)
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X (20)
#> - B item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (20)
