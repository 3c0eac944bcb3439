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
INSERT INTO item VALUES (10,130,10,3,'n0'),(20,120,5,4,'n1'),(30,140,NULL,0,'n2'),(40,100,10,4,'n3'),(50,110,10,0,'n4');

-- session A
BEGIN;
SELECT qty FROM item WHERE qty = 6 LOCK IN SHARE MODE;
#> plan item ALL (Using where)
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (supremum pseudo-record)
