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
INSERT INTO item VALUES (10,120,5,2,'n0'),(20,100,5,2,'n1'),(30,110,5,1,'n2');

-- session A
BEGIN;
DELETE FROM item WHERE code = 110;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X,REC_NOT_GAP (110, 30)
SELECT * FROM item WHERE shelf = 4 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> + A item.idx_shelf S,GAP (5, 10)
