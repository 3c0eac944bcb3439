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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,100,10,2,'n1'),(30,110,5,4,'n2');

-- session A
BEGIN;
INSERT INTO item VALUES (33,117,5,0,'new');
#> + A item IX
-- session B
BEGIN;
INSERT INTO item VALUES (33,117,5,0,'new');
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (33)
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (33) WAITING
-- session A
INSERT IGNORE INTO item VALUES (31,118,5,0,'new');
