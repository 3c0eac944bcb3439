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
INSERT INTO item VALUES (10,130,5,3,'n0'),(20,120,5,3,'n1'),(30,NULL,10,2,'n2'),(40,100,10,1,'n3');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (12,119,10,0,'new');
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (23,119,10,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (119, 12)
#> + B item IX
#> + B item.uk_code S (119, 12) WAITING
-- session A
INSERT IGNORE INTO item VALUES (9000,118,10,0,'new');
#> B resumes: deadlock
#> - B item IX
#> - B item.uk_code S (119, 12) WAITING
#> + A item.uk_code X,GAP,INSERT_INTENTION (119, 12)
COMMIT;
#> - A item IX
#> - A item.uk_code X,GAP,INSERT_INTENTION (119, 12)
#> - A item.uk_code X,REC_NOT_GAP (119, 12)
