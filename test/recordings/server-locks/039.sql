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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,110,10,0,'n1'),(30,100,10,4,'n2'),(40,130,5,0,'n3');

-- session B
SET autocommit = 0;
LOCK TABLES item WRITE;
#> + B item X
UNLOCK TABLES;
#> - B item X
-- session A
BEGIN;
INSERT INTO item (id) VALUES (43);
#> + A item IX
-- session C
INSERT INTO item (id) VALUES (23);
-- session A
INSERT INTO item (id) VALUES (9);
COMMIT;
#> - A item IX
