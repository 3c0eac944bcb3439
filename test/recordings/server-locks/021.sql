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
INSERT INTO item VALUES (10,120,5,2,'n0'),(20,130,10,1,'n1'),(30,NULL,10,4,'n2'),(40,110,5,0,'n3');

-- session A
BEGIN;
INSERT INTO item (id) VALUES (12);
#> + A item IX
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","2"]
#> row ["20","1"]
#> row ["30","4"]
#> row ["40","0"]
-- session A
INSERT INTO item (id) VALUES (38);
-- session B
SET autocommit = 0;
LOCK TABLES item READ;
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> + B item S
-- session B
UNLOCK TABLES;
#> - B item S
