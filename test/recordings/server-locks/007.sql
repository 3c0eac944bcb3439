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
INSERT INTO item VALUES (10,120,10,2,'n0'),(20,130,10,0,'n1'),(30,110,10,0,'n2'),(40,100,NULL,2,'n3');

-- session C
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
SELECT id FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["30"]
#> + A item.PRIMARY S,REC_NOT_GAP (30)
-- session B
ALTER TABLE item ADD COLUMN extra INT;
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
