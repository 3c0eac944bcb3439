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
INSERT INTO item VALUES (10,100,5,0,'n0'),(20,130,10,1,'n1'),(30,110,5,4,'n2'),(40,120,5,1,'n3');

-- session C
UPDATE item SET qty = 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","1"]
#> row ["30","4"]
#> row ["40","1"]
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","1"]
#> row ["30","4"]
#> row ["40","1"]
COMMIT;
-- session B
LOCK TABLES item WRITE;
SELECT id FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY (Using index)
#> row ["20"]
UNLOCK TABLES;
