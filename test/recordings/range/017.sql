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
INSERT INTO item VALUES (10,NULL,5,0,'n0'),(20,120,5,2,'n1'),(30,110,5,0,'n2');

-- session A
BEGIN;
UPDATE item FORCE INDEX (uk_code) SET qty = qty + 1 WHERE code IS NULL;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X (NULL, 10)
#> + A item.uk_code X,GAP (110, 30)
