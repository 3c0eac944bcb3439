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
INSERT INTO item VALUES (10,100,10,0,'n0'),(20,NULL,10,2,'n1'),(30,110,5,4,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE id < 10 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> + A item IS
#> + A item.PRIMARY S,GAP (10)
