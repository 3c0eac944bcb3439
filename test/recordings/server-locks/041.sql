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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,120,10,3,'n1'),(30,100,5,3,'n2'),(40,130,10,4,'n3');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","3"]
#> row ["30","3"]
#> row ["40","4"]
-- session B
TRUNCATE TABLE item;
#> waits
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> waits
-- session A
UPDATE item SET qty = 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> deadlock
#> B resumes: ok
#> C resumes: ok
COMMIT;
