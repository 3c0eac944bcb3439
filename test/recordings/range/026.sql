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
INSERT INTO item VALUES (10,100,10,0,'n0'),(20,110,10,4,'n1'),(30,120,5,1,'n2');

-- session A
BEGIN;
DELETE FROM item WHERE code BETWEEN 100 AND 100;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X,REC_NOT_GAP (100, 10)
