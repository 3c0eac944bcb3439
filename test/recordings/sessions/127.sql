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
INSERT INTO item VALUES (10,130,5,3,'n0'),(20,120,10,1,'n1'),(30,100,10,1,'n2'),(40,110,5,0,'n3');

-- session C
BEGIN;
INSERT INTO item VALUES (32,103,10,0,'new');
#> + C item IX
INSERT INTO item VALUES (41,101,10,0,'new');
COMMIT;
#> - C item IX
-- session A
BEGIN;
INSERT INTO item VALUES (18,102,10,0,'new');
#> + A item IX
-- session B
BEGIN;
INSERT INTO item VALUES (32,101,10,0,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (32)
-- session A
REPLACE INTO item VALUES (22,102,10,0,'new');
#> + A item.PRIMARY X,GAP (22)
#> + A item.PRIMARY X,GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (18)
#> + A item.uk_code X (103, 32)
#> + A item.uk_code X,GAP (102, 18)
#> + A item.uk_code X,GAP (102, 22)
#> + A item.uk_code X,REC_NOT_GAP (102, 18)
-- session B
REPLACE INTO item VALUES (9,101,10,0,'new');
#> waits
#> + B item.PRIMARY X,GAP (10)
#> + B item.PRIMARY X,GAP (9)
#> + B item.PRIMARY X,REC_NOT_GAP (41)
#> + B item.uk_code X (101, 41)
#> + B item.uk_code X (102, 18) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,GAP (22)
#> - A item.PRIMARY X,GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (18)
#> - A item.uk_code X (103, 32)
#> - A item.uk_code X,GAP (102, 18)
#> - A item.uk_code X,GAP (102, 22)
#> - A item.uk_code X,REC_NOT_GAP (102, 18)
#> - B item.uk_code X (102, 18) WAITING
#> + B item.uk_code X (102, 18)
#> + B item.uk_code X,GAP (101, 9)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (32)
#> - B item.PRIMARY X,GAP (10)
#> - B item.PRIMARY X,GAP (9)
#> - B item.PRIMARY X,REC_NOT_GAP (41)
#> - B item.uk_code X (101, 41)
#> - B item.uk_code X (102, 18)
#> - B item.uk_code X,GAP (101, 9)
