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
INSERT INTO item VALUES (10,130,10,1,'n0'),(20,110,10,3,'n1'),(30,100,10,3,'n2'),(40,120,5,3,'n3');

-- session B
ALTER TABLE item ADD COLUMN extra INT;
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
SELECT id FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["10"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","3"]
#> row ["30","3"]
#> row ["40","3"]
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
