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
INSERT INTO item VALUES (10,100,5,2,'n0'),(20,120,10,2,'n1'),(30,130,10,4,'n2'),(40,NULL,10,1,'n3');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 3 FOR UPDATE SKIP LOCKED;
#> plan item ref idx_shelf
#> + A item IX
#> + A item.idx_shelf X,GAP (5, 10)
-- session B
BEGIN;
UPDATE item SET code = 121 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
DELETE FROM item WHERE id >= 19 AND id <= 30;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
-- session B
SELECT * FROM item WHERE id BETWEEN 8 AND 41 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY S (20) WAITING
#> + B item.PRIMARY S,GAP (10)
