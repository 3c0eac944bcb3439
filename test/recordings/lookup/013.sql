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
INSERT INTO item VALUES (10,130,5,3,'n0'),(20,110,5,4,'n1'),(30,140,10,4,'n2'),(40,120,5,0,'n3'),(50,100,10,2,'n4');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 9000 AND qty < 1;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.uk_code X (supremum pseudo-record)
