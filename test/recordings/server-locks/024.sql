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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,130,5,1,'n1'),(30,110,5,0,'n2'),(40,100,5,4,'n3');

-- session B
SET autocommit = 0;
LOCK TABLES item READ;
#> + B item S
-- session A
BEGIN;
SELECT id FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["30"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (30)
INSERT INTO item (id) VALUES (0);
#> waits
-- session B
UNLOCK TABLES;
#> A resumes: ok
#> - B item S
#> + A item IX
-- session A
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (30)
-- session C
SELECT id FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["10"]
