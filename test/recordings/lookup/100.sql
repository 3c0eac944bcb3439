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
INSERT INTO item VALUES (10,100,5,2,'n0'),(20,120,10,4,'n1'),(30,110,5,2,'n2');

-- session A
BEGIN;
SELECT id FROM item WHERE qty = 2 LOCK IN SHARE MODE;
#> plan item ALL (Using where)
#> row ["10"]
#> row ["30"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (supremum pseudo-record)
