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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,140,10,0,'n1'),(30,100,5,1,'n2'),(40,130,5,4,'n3'),(50,110,10,4,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE id > 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (supremum pseudo-record)
