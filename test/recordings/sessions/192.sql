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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,110,5,3,'n1'),(30,130,5,2,'n2'),(40,100,5,2,'n3');

-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (12,109,5,0,'new');
#> + B item IX
REPLACE INTO item VALUES (13,108,5,0,'new');
-- session A
BEGIN;
INSERT INTO item VALUES (9000,108,5,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (108, 13) WAITING
#> + B item.uk_code X,REC_NOT_GAP (108, 13)
-- session B
COMMIT;
#> A resumes: error 1062
#> - A item.uk_code S (108, 13) WAITING
#> - B item IX
#> - B item.uk_code X,REC_NOT_GAP (108, 13)
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.uk_code S (108, 13)
