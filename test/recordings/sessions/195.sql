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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,120,5,3,'n1'),(30,130,10,4,'n2'),(40,100,5,1,'n3');

-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (0,99,10,0,'new');
#> + B item IX
-- session A
BEGIN;
INSERT INTO item VALUES (9,99,10,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (99, 0) WAITING
#> + B item.uk_code X,REC_NOT_GAP (99, 0)
-- session B
INSERT INTO item VALUES (8,99,10,0,'new');
#> error 1062
#> + B item.PRIMARY X,GAP (9)
#> + B item.uk_code S,GAP (99, 0)
-- session C
BEGIN;
INSERT IGNORE INTO item VALUES (21,100,10,0,'new');
#> + C item IX
#> + C item.PRIMARY X,GAP (30)
#> + C item.uk_code S (100, 40)
REPLACE INTO item VALUES (21,98,10,0,'new');
#> waits
#> + C item.PRIMARY X,GAP (21)
#> + C item.uk_code X,GAP,INSERT_INTENTION (99, 0) WAITING
-- session B
ROLLBACK;
#> A resumes: deadlock
#> C resumes: ok
#> - A item IX
#> - A item.uk_code S (99, 0) WAITING
#> - B item IX
#> - B item.PRIMARY X,GAP (9)
#> - B item.uk_code S,GAP (99, 0)
#> - B item.uk_code X,REC_NOT_GAP (99, 0)
#> - C item.uk_code X,GAP,INSERT_INTENTION (99, 0) WAITING
#> + C item.uk_code S,GAP (98, 21)
#> + C item.uk_code X,GAP,INSERT_INTENTION (100, 40)
