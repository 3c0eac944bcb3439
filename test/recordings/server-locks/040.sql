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
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,130,10,3,'n1'),(30,120,10,0,'n2'),(40,100,5,0,'n3');

-- session C
SELECT id FROM item WHERE id = 40 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["40"]
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","3"]
#> row ["30","0"]
#> row ["40","0"]
-- session B
FLUSH TABLES WITH READ LOCK;
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","3"]
#> row ["30","0"]
#> row ["40","0"]
COMMIT;
-- session B
UNLOCK TABLES;
