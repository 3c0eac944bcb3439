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
INSERT INTO item VALUES (10,110,5,3,'n0'),(20,120,5,4,'n1'),(30,100,5,3,'n2'),(40,130,10,0,'n3');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item VALUES (0,133,5,0,'new');
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item VALUES (29,132,5,0,'new');
#> + A item IX
-- session B
INSERT IGNORE INTO item VALUES (41,132,5,0,'new');
#> waits
#> + A item.uk_code X,REC_NOT_GAP (132, 29)
#> + B item.uk_code S (132, 29) WAITING
-- session A
REPLACE INTO item VALUES (33,134,5,0,'new');
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.uk_code X,REC_NOT_GAP (132, 29)
#> - B item.uk_code S (132, 29) WAITING
#> + B item.PRIMARY X (supremum pseudo-record)
#> + B item.uk_code S (132, 29)
