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
INSERT INTO item VALUES (10,120,10,4,'n0'),(20,NULL,10,4,'n1'),(30,110,10,4,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (11,8999,10,0,'new');
#> + B item IX
INSERT IGNORE INTO item VALUES (21,9000,10,0,'new');
COMMIT;
#> - B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (19,8999,10,0,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (11)
#> + A item.uk_code X (8999, 11)
#> + A item.uk_code X (9000, 21)
#> + A item.uk_code X,GAP (8999, 19)
INSERT INTO item VALUES (31,9001,10,0,'new');
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (11)
#> - A item.uk_code X (8999, 11)
#> - A item.uk_code X (9000, 21)
#> - A item.uk_code X,GAP (8999, 19)
