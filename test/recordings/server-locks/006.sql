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
INSERT INTO item VALUES (10,100,5,2,'n0'),(20,110,5,2,'n1'),(30,120,5,2,'n2'),(40,130,10,1,'n3');

-- session A
BEGIN;
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
-- session C
SELECT id FROM item WHERE id = 40 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["40"]
-- session B
ALTER TABLE item ADD COLUMN extra INT;
#> waits
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","2"]
#> row ["30","2"]
#> row ["40","1"]
COMMIT;
#> B resumes: ok
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (20)
