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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,100,10,1,'n1'),(30,130,10,0,'n2'),(40,110,10,2,'n3');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","1"]
#> row ["30","0"]
#> row ["40","2"]
-- session C
SELECT id FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["30"]
-- session B
RENAME TABLE item TO old_item;
#> waits
-- session A
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
COMMIT;
#> B resumes: ok
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (20)
