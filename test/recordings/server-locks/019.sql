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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,110,10,2,'n1'),(30,130,10,3,'n2'),(40,120,5,3,'n3');

-- session B
RENAME TABLE item TO old_item;
-- session C
INSERT INTO item (id) VALUES (0);
#> error 1146
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> error 1146
SELECT id, qty FROM item;
#> plan item ALL
#> error 1146
COMMIT;
