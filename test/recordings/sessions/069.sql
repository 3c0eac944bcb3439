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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,130,5,2,'n1'),(30,NULL,10,0,'n2'),(40,110,5,2,'n3'),(50,120,10,4,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (13,141,4,0,'new');
#> + B item IX
REPLACE INTO item VALUES (12,141,4,0,'new');
#> + B item.PRIMARY X,REC_NOT_GAP (13)
#> + B item.uk_code X (supremum pseudo-record)
#> + B item.uk_code X,GAP (141, 12)
#> + B item.uk_code X,GAP (141, 13)
#> + B item.uk_code X,REC_NOT_GAP (141, 13)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (11,139,4,0,'new');
#> + A item IX
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (13)
#> - B item.uk_code X (supremum pseudo-record)
#> - B item.uk_code X,GAP (141, 12)
#> - B item.uk_code X,GAP (141, 13)
#> - B item.uk_code X,REC_NOT_GAP (141, 13)
-- session A
INSERT INTO item VALUES (49,139,4,0,'new');
#> error 1062
#> + A item.uk_code S,GAP (139, 11)
#> + A item.uk_code X,REC_NOT_GAP (139, 11)
ROLLBACK;
#> - A item IX
#> - A item.uk_code S,GAP (139, 11)
#> - A item.uk_code X,REC_NOT_GAP (139, 11)
