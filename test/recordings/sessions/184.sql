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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,120,10,2,'n1'),(30,110,10,2,'n2'),(40,100,5,2,'n3'),(50,NULL,10,4,'n4');

-- session A
BEGIN;
REPLACE INTO item VALUES (31,122,10,0,'new');
#> + A item IX
INSERT IGNORE INTO item VALUES (0,122,10,0,'new');
#> + A item.PRIMARY X,GAP (10)
#> + A item.uk_code S,GAP (122, 31)
#> + A item.uk_code X,REC_NOT_GAP (122, 31)
-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (9000,124,10,0,'new');
#> + B item IX
INSERT INTO item VALUES (43,122,10,0,'new');
#> waits
#> + B item.uk_code S (122, 31) WAITING
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,GAP (10)
#> - A item.uk_code S,GAP (122, 31)
#> - A item.uk_code X,REC_NOT_GAP (122, 31)
#> - B item.uk_code S (122, 31) WAITING
#> + B item.uk_code S,GAP (122, 43)
#> + B item.uk_code S,GAP (124, 9000)
