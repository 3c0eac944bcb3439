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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,NULL,5,3,'n1'),(30,100,10,4,'n2'),(40,110,5,2,'n3');

-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","3"]
#> row ["30","4"]
#> row ["40","2"]
-- session B
SET autocommit = 0;
LOCK TABLES item WRITE;
#> waits
-- session A
UPDATE item SET qty = 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> deadlock
#> B resumes: ok
#> + B item X
-- session C
INSERT INTO item (id) VALUES (21);
#> waits
-- session A
COMMIT;
-- session B
UNLOCK TABLES;
#> C resumes: ok
#> - B item X
