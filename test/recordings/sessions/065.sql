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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,100,10,1,'n1'),(30,NULL,5,0,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (12,97,10,0,'new');
#> + A item IX
REPLACE INTO item VALUES (28,97,10,0,'new');
#> + A item.PRIMARY X,REC_NOT_GAP (12)
#> + A item.uk_code X (100, 20)
#> + A item.uk_code X,GAP (97, 12)
#> + A item.uk_code X,GAP (97, 28)
#> + A item.uk_code X,REC_NOT_GAP (97, 12)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (12)
#> - A item.uk_code X (100, 20)
#> - A item.uk_code X,GAP (97, 12)
#> - A item.uk_code X,GAP (97, 28)
#> - A item.uk_code X,REC_NOT_GAP (97, 12)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (32,99,10,0,'new');
#> + B item IX
INSERT INTO item VALUES (31,98,10,0,'new');
ROLLBACK;
#> - B item IX
