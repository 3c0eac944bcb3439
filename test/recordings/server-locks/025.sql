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
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,120,10,3,'n1'),(30,100,5,2,'n2'),(40,130,5,4,'n3');

-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","3"]
#> row ["30","2"]
#> row ["40","4"]
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
-- session B
LOCK TABLES item READ;
#> waits
-- session A
SELECT id FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["10"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
