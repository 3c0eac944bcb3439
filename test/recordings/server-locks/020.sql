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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,130,5,3,'n1'),(30,110,10,4,'n2'),(40,NULL,5,2,'n3');

-- session B
ALTER TABLE item ADD COLUMN extra INT;
-- session A
BEGIN;
INSERT INTO item (id) VALUES (18);
#> + A item IX
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","3"]
#> row ["30","4"]
#> row ["40","2"]
-- session A
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["18","0"]
#> row ["20","3"]
#> row ["30","4"]
#> row ["40","2"]
COMMIT;
#> - A item IX
