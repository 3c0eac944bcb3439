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
INSERT INTO item VALUES (10,NULL,5,0,'n0'),(20,100,10,0,'n1'),(30,120,5,4,'n2');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
