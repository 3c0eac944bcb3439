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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,100,5,0,'n1'),(30,110,5,3,'n2'),(40,130,5,2,'n3'),(50,140,5,3,'n4');

-- session A
BEGIN;
UPDATE item SET id = 42 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code S,GAP (130, 40)
#> + A item.uk_code S,GAP (130, 42)
#> + A item.uk_code S,GAP (140, 50)
#> + A item.uk_code X,REC_NOT_GAP (130, 40)
SELECT * FROM item WHERE code = 142 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item.uk_code X (supremum pseudo-record)
