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
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,130,5,0,'n1'),(30,NULL,5,2,'n2'),(40,120,5,3,'n3');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (28,129,7,0,'new');
#> + C item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (18,130,7,0,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X (130, 20)
#> + A item.uk_code X (supremum pseudo-record)
#> + A item.uk_code X,GAP (130, 18)
INSERT IGNORE INTO item VALUES (32,130,7,0,'new');
#> + A item.uk_code X,REC_NOT_GAP (130, 18)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (11,128,7,0,'new');
#> + B item IX
INSERT IGNORE INTO item VALUES (22,129,7,0,'new');
#> waits
#> + B item.uk_code S (129, 28) WAITING
#> + C item.uk_code X,REC_NOT_GAP (129, 28)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X (130, 20)
#> - A item.uk_code X (supremum pseudo-record)
#> - A item.uk_code X,GAP (130, 18)
#> - A item.uk_code X,REC_NOT_GAP (130, 18)
-- session C
INSERT INTO item VALUES (41,130,7,0,'new');
#> error 1062
#> + C item.uk_code S (130, 18)
COMMIT;
#> B resumes: ok
#> - B item.uk_code S (129, 28) WAITING
#> - C item IX
#> - C item.uk_code S (130, 18)
#> - C item.uk_code X,REC_NOT_GAP (129, 28)
#> + B item.uk_code S (129, 28)
