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
INSERT INTO item VALUES (10,120,10,2,'n0'),(20,100,5,2,'n1'),(30,130,5,2,'n2'),(40,110,5,4,'n3');

-- session A
BEGIN;
SELECT id FROM item WHERE id = 40 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["40"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (40)
-- session C
INSERT INTO item (id) VALUES (42);
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","2"]
#> row ["30","2"]
#> row ["40","4"]
#> row ["42","0"]
-- session B
CREATE INDEX idx_qty ON item (qty);
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (40)
