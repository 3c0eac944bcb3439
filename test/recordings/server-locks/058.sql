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
INSERT INTO item VALUES (10,120,5,3,'n0'),(20,100,10,0,'n1'),(30,110,5,4,'n2'),(40,130,5,2,'n3');

-- session B
CREATE INDEX idx_qty ON item (qty);
-- session A
BEGIN;
INSERT INTO item (id) VALUES (12);
#> + A item IX
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
#> + A item.PRIMARY S,REC_NOT_GAP (20)
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> row ["20","0"]
#> row ["40","2"]
#> row ["10","3"]
#> row ["30","4"]
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (20)
