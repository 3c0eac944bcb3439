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
INSERT INTO item VALUES (10,100,5,1,'n0'),(20,130,NULL,0,'n1'),(30,110,10,1,'n2'),(40,120,5,0,'n3');

-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
-- session B
SET autocommit = 0;
LOCK TABLES item READ;
#> waits
-- session A
SELECT id FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["10"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","0"]
#> row ["30","1"]
#> row ["40","0"]
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> + B item S
-- session B
UNLOCK TABLES;
#> - B item S
