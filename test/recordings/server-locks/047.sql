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
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,100,10,2,'n1'),(30,120,10,0,'n2'),(40,130,10,3,'n3');

-- session C
UPDATE item SET qty = 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
-- session A
BEGIN;
INSERT INTO item (id) VALUES (23);
#> + A item IX
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","2"]
#> row ["23","0"]
#> row ["30","0"]
#> row ["40","3"]
-- session B
RENAME TABLE item TO old_item;
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
