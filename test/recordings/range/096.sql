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
INSERT INTO item VALUES (10,140,5,1,'n0'),(20,130,5,0,'n1'),(30,120,10,3,'n2'),(40,110,5,3,'n3'),(50,100,10,4,'n4');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id <= 22;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X,GAP (30)
