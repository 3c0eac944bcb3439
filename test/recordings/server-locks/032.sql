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
INSERT INTO item VALUES (10,120,NULL,1,'n0'),(20,100,10,1,'n1'),(30,110,NULL,3,'n2'),(40,130,5,2,'n3');

-- session B
LOCK TABLES item READ;
-- session C
INSERT INTO item (id) VALUES (33);
#> waits
-- session B
INSERT INTO item (id) VALUES (42);
#> error 1099
-- session A
BEGIN;
INSERT INTO item (id) VALUES (8);
#> waits
-- session B
UNLOCK TABLES;
#> C resumes: ok
#> A resumes: ok
#> + A item IX
