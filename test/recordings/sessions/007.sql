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
INSERT INTO item VALUES (10,120,10,2,'n0'),(20,110,10,2,'n1'),(30,100,10,1,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (9000,9000,10,0,'new');
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (11,9000,10,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (9000, 9000) WAITING
#> + B item.uk_code X,REC_NOT_GAP (9000, 9000)
-- session B
INSERT INTO item VALUES (32,8999,10,0,'new');
#> A resumes: deadlock
#> - A item IX
#> - A item.uk_code S (9000, 9000) WAITING
#> + B item.uk_code X,GAP,INSERT_INTENTION (9000, 9000)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (0,9000,10,0,'new');
#> waits
#> + C item IX
#> + C item.uk_code S (9000, 9000) WAITING
-- session A
INSERT INTO item VALUES (19,9000,10,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (9000, 9000) WAITING
