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
INSERT INTO item VALUES (10,110,5,4,'n0'),(20,100,5,1,'n1'),(30,130,10,1,'n2'),(40,120,5,1,'n3');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (0,123,10,0,'new');
#> + B item IX
REPLACE INTO item VALUES (0,123,10,0,'new');
#> + B item.PRIMARY X,REC_NOT_GAP (0)
#> + B item.uk_code X (130, 30)
#> + B item.uk_code X,GAP (123, 0)
#> + B item.uk_code X,REC_NOT_GAP (123, 0)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (43,123,10,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (123, 0) WAITING
