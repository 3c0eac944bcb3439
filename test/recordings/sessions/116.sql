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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,120,5,1,'n1'),(30,110,NULL,0,'n2');

-- session A
BEGIN;
INSERT INTO item VALUES (29,119,12,0,'new');
#> + A item IX
-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (29,120,12,0,'new');
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (29)
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (29) WAITING
-- session A
REPLACE INTO item VALUES (11,119,12,0,'new');
#> + A item.PRIMARY X,GAP (11)
#> + A item.PRIMARY X,GAP (20)
#> + A item.uk_code X (120, 20)
#> + A item.uk_code X,GAP (119, 11)
#> + A item.uk_code X,GAP (119, 29)
#> + A item.uk_code X,REC_NOT_GAP (119, 29)
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,GAP (11)
#> - A item.PRIMARY X,GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (29)
#> - A item.uk_code X (120, 20)
#> - A item.uk_code X,GAP (119, 11)
#> - A item.uk_code X,GAP (119, 29)
#> - A item.uk_code X,REC_NOT_GAP (119, 29)
#> - B item.PRIMARY S,REC_NOT_GAP (29) WAITING
#> + B item.PRIMARY S,GAP (30)
#> + B item.PRIMARY X,GAP (30)
#> + B item.uk_code S (120, 20)
-- session B
INSERT INTO item VALUES (12,119,12,0,'new');
#> + B item.uk_code S,GAP (119, 12)
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,GAP (30)
#> - B item.PRIMARY X,GAP (30)
#> - B item.uk_code S (120, 20)
#> - B item.uk_code S,GAP (119, 12)
