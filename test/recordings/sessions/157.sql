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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,130,5,0,'n1'),(30,120,5,2,'n2'),(40,100,10,4,'n3');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (39,120,6,0,'new');
#> + B item IX
#> + B item.uk_code S (120, 30)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (9,120,6,0,'new');
#> error 1062
#> + C item IX
#> + C item.uk_code S (120, 30)
INSERT IGNORE INTO item VALUES (41,120,6,0,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (0,119,6,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code X,GAP,INSERT_INTENTION (120, 30) WAITING
-- session B
REPLACE INTO item VALUES (8,121,6,0,'new');
COMMIT;
#> - B item IX
#> - B item.uk_code S (120, 30)
