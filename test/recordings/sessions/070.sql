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
INSERT INTO item VALUES (10,100,5,3,'n0'),(20,110,NULL,3,'n1'),(30,120,10,2,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (28,103,11,0,'new');
#> + A item IX
INSERT INTO item VALUES (31,102,11,0,'new');
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (31,102,11,0,'new');
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (31)
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (31) WAITING
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (31)
#> - B item.PRIMARY S,REC_NOT_GAP (31) WAITING
#> + B item.PRIMARY S (supremum pseudo-record)
#> + B item.PRIMARY S,GAP (31)
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY S (supremum pseudo-record)
#> - B item.PRIMARY S,GAP (31)
