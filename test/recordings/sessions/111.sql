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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,120,5,4,'n1'),(30,NULL,5,0,'n2');

-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (9000,121,5,0,'new');
#> + B item IX
-- session A
BEGIN;
INSERT INTO item VALUES (0,120,5,0,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (10)
#> + A item.uk_code S (120, 20)
INSERT INTO item VALUES (9000,120,5,0,'new');
#> waits
#> + A item.PRIMARY S,REC_NOT_GAP (9000) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (9000)
-- session B
INSERT INTO item VALUES (11,119,5,0,'new');
#> deadlock
#> A resumes: error 1062
#> - A item.PRIMARY S,REC_NOT_GAP (9000) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (9000)
#> + A item.PRIMARY S (supremum pseudo-record)
#> + A item.PRIMARY X (supremum pseudo-record)
COMMIT;
