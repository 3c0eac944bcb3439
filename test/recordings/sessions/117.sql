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
INSERT INTO item VALUES (10,100,5,0,'n0'),(20,110,5,0,'n1'),(30,120,10,1,'n2');

-- session A
BEGIN;
INSERT INTO item VALUES (31,112,5,0,'new');
#> + A item IX
-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (19,112,5,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (112, 31)
#> + B item IX
#> + B item.uk_code S (112, 31) WAITING
-- session A
REPLACE INTO item VALUES (13,114,5,0,'new');
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.uk_code X,REC_NOT_GAP (112, 31)
#> - B item.uk_code S (112, 31) WAITING
#> + B item.PRIMARY X,GAP (20)
#> + B item.uk_code S (112, 31)
