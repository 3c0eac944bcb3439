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
INSERT INTO item VALUES (10,NULL,5,4,'n0'),(20,NULL,5,2,'n1'),(30,110,10,4,'n2');

-- session A
BEGIN;
INSERT INTO item VALUES (31,109,9000,0,'new');
#> + A item IX
-- session B
BEGIN;
REPLACE INTO item VALUES (29,108,9000,0,'new');
#> + B item IX
-- session A
INSERT INTO item VALUES (13,110,9000,0,'new');
#> error 1062
#> + A item.PRIMARY X,GAP (20)
#> + A item.uk_code S (110, 30)
-- session B
REPLACE INTO item VALUES (18,109,9000,0,'new');
#> waits
#> + B item.PRIMARY X,GAP,INSERT_INTENTION (20) WAITING
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,GAP (20)
#> - A item.uk_code S (110, 30)
#> - B item.PRIMARY X,GAP,INSERT_INTENTION (20) WAITING
#> + B item.PRIMARY X,GAP,INSERT_INTENTION (20)
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,GAP,INSERT_INTENTION (20)
