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
INSERT INTO item VALUES (10,130,10,1,'n0'),(20,NULL,5,4,'n1'),(30,100,5,1,'n2'),(40,120,10,2,'n3');

-- session C
SELECT id FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["30"]
-- session A
BEGIN;
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
SELECT id FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["30"]
#> + A item.PRIMARY S,REC_NOT_GAP (30)
COMMIT;
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY S,REC_NOT_GAP (30)
-- session B
ALTER TABLE item ADD COLUMN extra INT;
