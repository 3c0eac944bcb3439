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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,110,10,2,'n1'),(30,130,5,0,'n2'),(40,100,10,1,'n3');

-- session C
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
-- session B
TRUNCATE TABLE item;
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
INSERT INTO item (id) VALUES (29);
#> + A item IX
COMMIT;
#> - A item IX
