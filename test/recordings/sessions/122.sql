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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,100,10,2,'n1'),(30,120,5,3,'n2');

-- session B
BEGIN;
INSERT INTO item VALUES (12,1,12,0,'new');
#> + B item IX
INSERT IGNORE INTO item VALUES (12,0,12,0,'new');
#> + B item.PRIMARY X,REC_NOT_GAP (12)
-- session A
BEGIN;
INSERT INTO item VALUES (18,-1,12,0,'new');
#> + A item IX
-- session B
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (12)
-- session A
INSERT INTO item VALUES (22,0,12,0,'new');
COMMIT;
#> - A item IX
