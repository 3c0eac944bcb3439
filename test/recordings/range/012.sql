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
INSERT INTO item VALUES (10,100,5,2,'n0'),(20,120,10,1,'n1'),(30,110,5,0,'n2');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE (id = 10 OR id > 30);
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
