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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,110,5,1,'n1'),(30,130,NULL,2,'n2'),(40,140,5,2,'n3'),(50,100,10,0,'n4');

-- session A
BEGIN;
INSERT IGNORE INTO item VALUES (42,120,13,0,'new');
#> + A item IX
#> + A item.PRIMARY X,GAP (50)
#> + A item.uk_code S (120, 10)
REPLACE INTO item VALUES (8,121,13,0,'new');
-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (9000,121,13,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (121, 8)
#> + B item IX
#> + B item.uk_code S (121, 8) WAITING
