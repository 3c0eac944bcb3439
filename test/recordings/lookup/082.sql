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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,110,5,1,'n1'),(30,120,5,3,'n2'),(40,100,10,2,'n3'),(50,130,5,2,'n4');

-- session A
BEGIN;
SELECT id FROM item WHERE qty = 4 AND qty > 1 FOR UPDATE;
#> plan item ALL (Using where)
#> row ["10"]
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (supremum pseudo-record)
