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
INSERT INTO item VALUES (10,120,5,3,'n0'),(20,110,5,3,'n1'),(30,100,NULL,4,'n2');

-- session B
BEGIN;
INSERT INTO item VALUES (9,110,5,0,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY X,GAP (10)
#> + B item.uk_code S (110, 20)
REPLACE INTO item VALUES (21,108,5,0,'new');
#> + B item.uk_code S,GAP (108, 21)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,GAP (10)
#> - B item.uk_code S (110, 20)
#> - B item.uk_code S,GAP (108, 21)
-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (0,109,5,0,'new');
#> + A item IX
REPLACE INTO item VALUES (9,109,5,0,'new');
#> + A item.PRIMARY X,GAP (10)
#> + A item.PRIMARY X,GAP (9)
#> + A item.PRIMARY X,REC_NOT_GAP (0)
#> + A item.uk_code X (110, 20)
#> + A item.uk_code X,GAP (109, 0)
#> + A item.uk_code X,GAP (109, 9)
#> + A item.uk_code X,REC_NOT_GAP (109, 0)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,GAP (10)
#> - A item.PRIMARY X,GAP (9)
#> - A item.PRIMARY X,REC_NOT_GAP (0)
#> - A item.uk_code X (110, 20)
#> - A item.uk_code X,GAP (109, 0)
#> - A item.uk_code X,GAP (109, 9)
#> - A item.uk_code X,REC_NOT_GAP (109, 0)
