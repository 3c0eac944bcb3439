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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,100,10,4,'n1'),(30,120,5,0,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
REPLACE INTO item VALUES (18,9001,3,0,'new');
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item VALUES (32,9000,3,0,'new');
#> + A item IX
REPLACE INTO item VALUES (0,8999,3,0,'new');
-- session B
INSERT IGNORE INTO item VALUES (29,8999,3,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (8999, 0)
#> + B item.uk_code S (8999, 0) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.uk_code X,REC_NOT_GAP (8999, 0)
#> - B item.uk_code S (8999, 0) WAITING
#> + B item.PRIMARY X,GAP (30)
#> + B item.uk_code S (8999, 0)
