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
INSERT INTO item VALUES (10,100,5,3,'n0'),(20,110,5,0,'n1'),(30,130,NULL,4,'n2'),(40,120,10,3,'n3');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","0"]
#> row ["30","4"]
#> row ["40","3"]
-- session C
SELECT id FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["30"]
-- session B
RENAME TABLE item TO old_item;
#> waits
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","0"]
#> row ["30","4"]
#> row ["40","3"]
COMMIT;
#> B resumes: ok
