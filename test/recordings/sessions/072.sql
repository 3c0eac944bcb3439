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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,100,5,3,'n1'),(30,110,10,3,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT INTO item VALUES (19,110,5,0,'new');
#> error 1062
#> + B item IX
#> + B item.uk_code S (110, 30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
REPLACE INTO item VALUES (12,112,5,0,'new');
#> + A item IX
INSERT INTO item VALUES (28,111,5,0,'new');
-- session B
INSERT INTO item VALUES (28,112,5,0,'new');
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (28)
#> + B item.PRIMARY S,REC_NOT_GAP (28) WAITING
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (28)
#> - B item.PRIMARY S,REC_NOT_GAP (28) WAITING
#> + B item.PRIMARY S,GAP (28)
#> + B item.PRIMARY S,GAP (30)
