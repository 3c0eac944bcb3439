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
INSERT INTO item VALUES (10,130,10,3,'n0'),(20,120,5,4,'n1'),(30,110,10,0,'n2'),(40,100,10,0,'n3');

-- session B
CREATE INDEX idx_qty ON item (qty);
-- session A
BEGIN;
SELECT id FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["10"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
-- session C
UPDATE item SET qty = 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
