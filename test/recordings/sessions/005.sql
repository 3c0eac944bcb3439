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
INSERT INTO item VALUES (10,120,10,4,'n0'),(20,100,NULL,1,'n1'),(30,110,5,4,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
REPLACE INTO item VALUES (12,117,8,0,'new');
#> + A item IX
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (13,118,8,0,'new');
#> + B item IX
REPLACE INTO item VALUES (28,118,8,0,'new');
#> + B item.PRIMARY X,REC_NOT_GAP (13)
#> + B item.uk_code X (120, 10)
#> + B item.uk_code X,GAP (118, 13)
#> + B item.uk_code X,GAP (118, 28)
#> + B item.uk_code X,REC_NOT_GAP (118, 13)
-- session A
INSERT INTO item VALUES (19,117,8,0,'new');
#> error 1062
#> + A item.uk_code S,GAP (117, 12)
#> + A item.uk_code X,REC_NOT_GAP (117, 12)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (13)
#> - B item.uk_code X (120, 10)
#> - B item.uk_code X,GAP (118, 13)
#> - B item.uk_code X,GAP (118, 28)
#> - B item.uk_code X,REC_NOT_GAP (118, 13)
-- session A
COMMIT;
#> - A item IX
#> - A item.uk_code S,GAP (117, 12)
#> - A item.uk_code X,REC_NOT_GAP (117, 12)
