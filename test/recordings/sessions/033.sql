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
INSERT INTO item VALUES (10,130,5,1,'n0'),(20,140,NULL,1,'n1'),(30,120,5,1,'n2'),(40,NULL,10,0,'n3'),(50,100,5,0,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (53,141,3,0,'new');
#> + B item IX
REPLACE INTO item VALUES (11,140,3,0,'new');
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X (140, 20)
#> + B item.uk_code X,GAP (140, 11)
#> + B item.uk_code X,GAP (141, 53)
#> + B item.uk_code X,REC_NOT_GAP (141, 53)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO item VALUES (9,139,3,0,'new');
#> waits
#> + C item IX
#> + C item.uk_code X,GAP,INSERT_INTENTION (140, 11) WAITING
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (51,141,3,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (141, 53) WAITING
