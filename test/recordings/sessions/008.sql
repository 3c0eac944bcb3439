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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,100,10,2,'n1'),(30,110,NULL,0,'n2'),(40,140,5,4,'n3'),(50,130,10,3,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (39,131,9,0,'new');
#> + A item IX
INSERT INTO item VALUES (13,129,9,0,'new');
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT INTO item VALUES (0,130,9,0,'new');
#> error 1062
#> + B item IX
#> + B item.uk_code S (130, 50)
INSERT INTO item VALUES (53,131,9,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (131, 39)
#> + B item.uk_code S (131, 39) WAITING
