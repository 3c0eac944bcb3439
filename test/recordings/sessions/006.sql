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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,120,10,4,'n1'),(30,100,5,4,'n2');

-- session A
BEGIN;
INSERT INTO item VALUES (28,121,8,0,'new');
#> + A item IX
INSERT IGNORE INTO item VALUES (28,121,8,0,'new');
#> + A item.PRIMARY X,REC_NOT_GAP (28)
-- session B
BEGIN;
INSERT INTO item VALUES (19,120,8,0,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY X,GAP (20)
#> + B item.uk_code S (120, 20)
INSERT INTO item VALUES (19,119,8,0,'new');
#> + B item.PRIMARY X,GAP (19)
#> + B item.uk_code S,GAP (119, 19)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (28)
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,GAP (19)
#> - B item.PRIMARY X,GAP (20)
#> - B item.uk_code S (120, 20)
#> - B item.uk_code S,GAP (119, 19)
