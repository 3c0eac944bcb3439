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
INSERT INTO item VALUES (10,NULL,5,0,'n0'),(20,100,10,0,'n1'),(30,110,10,4,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (31,107,8,0,'new');
#> + B item IX
INSERT IGNORE INTO item VALUES (33,109,8,0,'new');
COMMIT;
#> - B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (0,107,8,0,'new');
#> error 1062
#> + A item IX
#> + A item.uk_code S (107, 31)
REPLACE INTO item VALUES (31,107,8,0,'new');
#> + A item.PRIMARY X,REC_NOT_GAP (31)
#> + A item.uk_code X (109, 33)
#> + A item.uk_code X,GAP (107, 31)
#> + A item.uk_code X,REC_NOT_GAP (107, 31)
