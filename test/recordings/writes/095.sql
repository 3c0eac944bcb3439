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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,110,5,0,'n1'),(30,100,5,1,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (32,101,5,3,'new');
#> + A item IX
REPLACE INTO item VALUES (30,110,13,4,'new');
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X (110, 20)
#> + A item.uk_code X (120, 10)
#> + A item.uk_code X,GAP (110, 30)
