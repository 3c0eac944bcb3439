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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,100,5,3,'n1'),(30,130,10,1,'n2'),(40,NULL,5,2,'n3');

-- session B
TRUNCATE TABLE item;
-- session C
INSERT INTO item (id) VALUES (23);
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["23","0"]
INSERT INTO item (id) VALUES (12);
#> + A item IX
COMMIT;
#> - A item IX
