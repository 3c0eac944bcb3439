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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,140,10,3,'n1'),(30,100,5,0,'n2'),(40,120,5,1,'n3'),(50,130,5,3,'n4');

-- session A
BEGIN;
REPLACE INTO item VALUES (9000,129,5,0,'new');
#> + A item IX
INSERT INTO item VALUES (23,129,5,0,'new');
#> error 1062
#> + A item.PRIMARY X,GAP (30)
#> + A item.uk_code S,GAP (129, 9000)
#> + A item.uk_code X,REC_NOT_GAP (129, 9000)
-- session B
BEGIN;
REPLACE INTO item VALUES (51,127,5,0,'new');
#> waits
#> + B item IX
#> + B item.uk_code X,GAP,INSERT_INTENTION (129, 9000) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,GAP (30)
#> - A item.uk_code S,GAP (129, 9000)
#> - A item.uk_code X,REC_NOT_GAP (129, 9000)
#> - B item.uk_code X,GAP,INSERT_INTENTION (129, 9000) WAITING
#> + B item.uk_code X,GAP,INSERT_INTENTION (129, 9000)
-- session B
INSERT INTO item VALUES (49,127,5,0,'new');
#> error 1062
#> + B item.PRIMARY X,GAP (50)
#> + B item.uk_code S,GAP (127, 51)
#> + B item.uk_code X,REC_NOT_GAP (127, 51)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,GAP (50)
#> - B item.uk_code S,GAP (127, 51)
#> - B item.uk_code X,GAP,INSERT_INTENTION (129, 9000)
#> - B item.uk_code X,REC_NOT_GAP (127, 51)
-- session C
BEGIN;
INSERT INTO item VALUES (51,127,5,0,'new');
#> error 1062
#> + C item IX
#> + C item.PRIMARY S,REC_NOT_GAP (51)
INSERT INTO item VALUES (9000,127,5,0,'new');
#> error 1062
#> + C item.PRIMARY S,REC_NOT_GAP (9000)
COMMIT;
#> - C item IX
#> - C item.PRIMARY S,REC_NOT_GAP (51)
#> - C item.PRIMARY S,REC_NOT_GAP (9000)
