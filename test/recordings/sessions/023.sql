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
INSERT INTO item VALUES (10,NULL,5,0,'n0'),(20,120,NULL,3,'n1'),(30,100,5,2,'n2'),(40,130,10,3,'n3');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (9,1,5,0,'new');
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (23,-1,5,0,'new');
#> + B item IX
REPLACE INTO item VALUES (11,1,5,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (1, 9)
#> + B item.uk_code X (1, 9) WAITING
-- session A
INSERT INTO item VALUES (29,0,5,0,'new');
#> B resumes: deadlock
#> - B item IX
#> - B item.uk_code X (1, 9) WAITING
#> + A item.uk_code X,GAP,INSERT_INTENTION (1, 9)
ROLLBACK;
#> - A item IX
#> - A item.uk_code X,GAP,INSERT_INTENTION (1, 9)
#> - A item.uk_code X,REC_NOT_GAP (1, 9)
