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
INSERT INTO item VALUES (10,130,5,4,'n0'),(20,140,10,3,'n1'),(30,100,10,3,'n2'),(40,110,5,2,'n3'),(50,120,5,2,'n4');

-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 31;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,GAP (40)
-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 3 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> + A item IS
#> + A item.idx_shelf S,GAP (5, 10)
-- session B
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
#> + B item.idx_shelf X (5, 10)
#> + B item.idx_shelf X (5, 40)
#> + B item.idx_shelf X (5, 50)
#> + B item.idx_shelf X,GAP (10, 20)
-- session A
UPDATE item SET qty = qty + 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40) WAITING
