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
INSERT INTO item VALUES (10,100,10,4,'n0'),(20,120,5,4,'n1'),(30,110,5,0,'n2');

-- session A
BEGIN;
SELECT id FROM item WHERE id = 10 AND qty = 1 FOR SHARE;
#> plan (Impossible WHERE noticed after reading const tables)
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
