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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,100,10,4,'n1'),(30,NULL,5,4,'n2'),(40,130,5,1,'n3');

-- session B
LOCK TABLES item READ;
-- session C
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","4"]
#> row ["30","4"]
#> row ["40","1"]
-- session B
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","4"]
#> row ["30","4"]
#> row ["40","1"]
UNLOCK TABLES;
-- session A
BEGIN;
UPDATE item SET qty = 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","1"]
#> row ["20","4"]
#> row ["30","4"]
#> row ["40","1"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
