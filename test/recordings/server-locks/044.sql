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
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,130,5,1,'n1'),(30,120,5,4,'n2'),(40,100,5,0,'n3');

-- session C
INSERT INTO item (id) VALUES (9);
-- session B
SET autocommit = 0;
LOCK TABLES item READ;
#> + B item S
UNLOCK TABLES;
#> - B item S
-- session A
BEGIN;
SELECT id FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["30"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (30)
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
