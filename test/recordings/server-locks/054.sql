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
INSERT INTO item VALUES (10,110,NULL,1,'n0'),(20,120,10,0,'n1'),(30,100,5,2,'n2'),(40,130,5,2,'n3');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","0"]
#> row ["30","2"]
#> row ["40","2"]
-- session B
LOCK TABLES item WRITE;
#> waits
-- session C
UPDATE item SET qty = 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
-- session A
UPDATE item SET qty = 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> deadlock
#> B resumes: ok
COMMIT;
-- session B
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","0"]
#> row ["30","2"]
#> row ["40","2"]
UNLOCK TABLES;
#> C resumes: ok
