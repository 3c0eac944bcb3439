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
INSERT INTO item VALUES (10,130,5,3,'n0'),(20,120,5,3,'n1'),(30,100,10,0,'n2'),(40,110,5,4,'n3');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (8,118,5,0,'new');
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (18,120,5,0,'new');
#> error 1062
#> + B item IX
#> + B item.uk_code S (120, 20)
REPLACE INTO item VALUES (22,118,5,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (118, 8)
#> + B item.uk_code X (118, 8) WAITING
-- session A
REPLACE INTO item VALUES (42,120,5,0,'new');
#> B resumes: deadlock
#> - B item IX
#> - B item.uk_code S (120, 20)
#> - B item.uk_code X (118, 8) WAITING
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X (120, 20)
#> + A item.uk_code X (130, 10)
#> + A item.uk_code X,GAP (120, 42)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X (120, 20)
#> - A item.uk_code X (130, 10)
#> - A item.uk_code X,GAP (120, 42)
#> - A item.uk_code X,REC_NOT_GAP (118, 8)
-- session B
COMMIT;
