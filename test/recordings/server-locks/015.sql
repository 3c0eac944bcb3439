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
INSERT INTO item VALUES (10,110,NULL,2,'n0'),(20,100,NULL,3,'n1'),(30,120,10,3,'n2'),(40,130,10,2,'n3');

-- session C
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
-- session A
BEGIN;
INSERT INTO item (id) VALUES (43);
#> + A item IX
INSERT INTO item (id) VALUES (18);
COMMIT;
#> - A item IX
-- session B
CREATE INDEX idx_qty ON item (qty);
