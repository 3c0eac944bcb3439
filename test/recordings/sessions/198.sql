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
INSERT INTO item VALUES (10,100,10,1,'n0'),(20,110,10,3,'n1'),(30,130,5,1,'n2'),(40,120,NULL,4,'n3'),(50,140,5,4,'n4');

-- session A
BEGIN;
INSERT INTO item VALUES (23,130,10,0,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (30)
#> + A item.uk_code S (130, 30)
-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (9000,129,10,0,'new');
#> waits
#> + B item IX
#> + B item.uk_code X,GAP,INSERT_INTENTION (130, 30) WAITING
-- session A
INSERT IGNORE INTO item VALUES (13,129,10,0,'new');
#> + A item.uk_code S,GAP (129, 13)
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,GAP (30)
#> - A item.uk_code S (130, 30)
#> - A item.uk_code S,GAP (129, 13)
#> - B item.uk_code X,GAP,INSERT_INTENTION (130, 30) WAITING
#> + B item.PRIMARY X (supremum pseudo-record)
#> + B item.uk_code S (129, 13)
#> + B item.uk_code X,GAP,INSERT_INTENTION (130, 30)
-- session B
INSERT IGNORE INTO item VALUES (18,131,10,0,'new');
COMMIT;
#> - B item IX
#> - B item.PRIMARY X (supremum pseudo-record)
#> - B item.uk_code S (129, 13)
#> - B item.uk_code X,GAP,INSERT_INTENTION (130, 30)
