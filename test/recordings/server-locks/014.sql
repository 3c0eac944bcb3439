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
INSERT INTO item VALUES (10,100,10,0,'n0'),(20,110,10,3,'n1'),(30,120,10,4,'n2'),(40,130,10,2,'n3');

-- session B
RENAME TABLE item TO old_item;
-- session C
INSERT INTO item (id) VALUES (9000);
#> error 1146
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> error 1146
SELECT id, qty FROM item;
#> plan item ALL
#> error 1146
COMMIT;
