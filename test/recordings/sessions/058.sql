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
INSERT INTO item VALUES (10,120,NULL,2,'n0'),(20,110,5,4,'n1'),(30,100,5,2,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (11,1,5,0,'new');
#> + B item IX
INSERT INTO item VALUES (33,-1,5,0,'new');
COMMIT;
#> - B item IX
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (12,1,5,0,'new');
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (11)
#> + C item.uk_code X (1, 11)
#> + C item.uk_code X (100, 30)
#> + C item.uk_code X,GAP (1, 12)
INSERT IGNORE INTO item VALUES (0,0,5,0,'new');
#> + C item.uk_code X,GAP (0, 0)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (9,-1,5,0,'new');
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (33)
#> + A item.uk_code X (-1, 33)
#> + A item.uk_code X (0, 0) WAITING
#> + C item.uk_code X,REC_NOT_GAP (0, 0)
-- session C
ROLLBACK;
#> A resumes: ok
#> - A item.uk_code X (0, 0) WAITING
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (11)
#> - C item.uk_code X (1, 11)
#> - C item.uk_code X (100, 30)
#> - C item.uk_code X,GAP (0, 0)
#> - C item.uk_code X,GAP (1, 12)
#> - C item.uk_code X,REC_NOT_GAP (0, 0)
#> + A item.uk_code X (1, 11)
#> + A item.uk_code X,GAP (-1, 9)
#> + A item.uk_code X,GAP (1, 11)
