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
INSERT INTO item VALUES (10,100,5,3,'n0'),(20,110,5,3,'n1'),(30,NULL,10,3,'n2'),(40,120,10,0,'n3');

-- session A
BEGIN;
INSERT INTO item (id) VALUES (19);
#> + A item IX
-- session C
INSERT INTO item (id) VALUES (21);
-- session A
INSERT INTO item (id) VALUES (38);
-- session B
ALTER TABLE item ADD COLUMN extra INT;
#> waits
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
