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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,100,5,0,'n1'),(30,130,10,0,'n2'),(40,110,10,3,'n3');

-- session A
BEGIN;
INSERT INTO item (id) VALUES (39);
#> + A item IX
-- session B
LOCK TABLES item WRITE;
#> waits
-- session A
INSERT INTO item (id) VALUES (22);
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
