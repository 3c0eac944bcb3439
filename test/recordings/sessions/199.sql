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
INSERT INTO item VALUES (10,120,10,2,'n0'),(20,110,10,1,'n1'),(30,100,10,2,'n2');

-- session B
BEGIN;
INSERT INTO item VALUES (0,101,0,0,'new');
#> + B item IX
-- session A
BEGIN;
INSERT INTO item VALUES (19,101,0,0,'new');
#> waits
#> + A item IX
#> + A item.uk_code S (101, 0) WAITING
#> + B item.uk_code X,REC_NOT_GAP (101, 0)
-- session B
INSERT INTO item VALUES (32,102,0,0,'new');
