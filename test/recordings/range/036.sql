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
INSERT INTO item VALUES (10,120,5,4,'n0'),(20,110,NULL,0,'n1'),(30,100,NULL,4,'n2'),(40,140,10,4,'n3'),(50,130,5,1,'n4');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE qty > 1 AND qty > 4;
#> plan item index PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (supremum pseudo-record)
