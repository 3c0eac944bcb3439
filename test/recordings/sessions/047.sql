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
INSERT INTO item VALUES (10,110,10,2,'n0'),(20,NULL,5,3,'n1'),(30,120,5,1,'n2');

-- session B
BEGIN;
INSERT INTO item VALUES (29,120,10,0,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY X,GAP (30)
#> + B item.uk_code S (120, 30)
-- session A
BEGIN;
INSERT INTO item VALUES (11,120,10,0,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (20)
#> + A item.uk_code S (120, 30)
-- session B
INSERT INTO item VALUES (22,118,10,0,'new');
#> waits
#> + B item.PRIMARY X,GAP (22)
#> + B item.uk_code X,GAP,INSERT_INTENTION (120, 30) WAITING
-- session A
INSERT INTO item VALUES (0,120,10,0,'new');
#> error 1062
#> + A item.PRIMARY X,GAP (10)
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,GAP (10)
#> - A item.PRIMARY X,GAP (20)
#> - A item.uk_code S (120, 30)
#> - B item.uk_code X,GAP,INSERT_INTENTION (120, 30) WAITING
#> + B item.uk_code S,GAP (118, 22)
#> + B item.uk_code X,GAP,INSERT_INTENTION (120, 30)
