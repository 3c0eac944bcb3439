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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,130,10,0,'n1'),(30,110,5,4,'n2'),(40,100,5,0,'n3');

-- session B
SET autocommit = 0;
LOCK TABLES item WRITE;
#> + B item X
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> waits
-- session C
INSERT INTO item (id) VALUES (33);
#> waits
-- session B
UNLOCK TABLES;
#> A resumes: ok
#> row ["10","4"]
#> row ["20","0"]
#> row ["30","4"]
#> row ["40","0"]
#> C resumes: ok
#> - B item X
-- session A
INSERT INTO item (id) VALUES (43);
#> + A item IX
COMMIT;
#> - A item IX
