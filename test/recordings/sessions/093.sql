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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,120,5,0,'n1'),(30,110,5,0,'n2'),(40,130,5,1,'n3');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (41,100,6,0,'new');
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10)
#> + C item.uk_code X (100, 10)
#> + C item.uk_code X (110, 30)
#> + C item.uk_code X,GAP (100, 41)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (18,101,6,0,'new');
#> waits
#> + B item IX
#> + B item.uk_code X,GAP,INSERT_INTENTION (110, 30) WAITING
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (9000,100,6,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code X (100, 10) WAITING
-- session C
REPLACE INTO item VALUES (38,100,6,0,'new');
#> + C item.PRIMARY X,REC_NOT_GAP (41)
#> + C item.uk_code X,GAP (100, 38)
#> + C item.uk_code X,REC_NOT_GAP (100, 41)
