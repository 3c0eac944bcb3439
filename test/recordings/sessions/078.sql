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
INSERT INTO item VALUES (10,140,5,1,'n0'),(20,100,5,1,'n1'),(30,110,5,2,'n2'),(40,120,10,0,'n3'),(50,130,10,4,'n4');

-- session C
BEGIN;
DELETE FROM item WHERE id = 39;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,GAP (40)
-- session A
BEGIN;
UPDATE item SET code = 130 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
-- session C
SELECT * FROM item WHERE id = 52 FOR UPDATE;
#> plan (no matching row in const table)
#> + C item.PRIMARY X (supremum pseudo-record)
-- session A
SELECT * FROM item WHERE id = 52 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item.PRIMARY X (supremum pseudo-record)
-- session B
BEGIN;
SELECT * FROM item WHERE code = 120 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["40","120","10","0","n3"]
#> + B item IS
#> + B item.PRIMARY S,REC_NOT_GAP (40)
#> + B item.uk_code S,REC_NOT_GAP (120, 40)
-- session C
SELECT * FROM item WHERE id = 40 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan item const PRIMARY
#> + C item.PRIMARY X,GAP (50)
-- session B
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50) WAITING
-- session C
COMMIT;
#> - C item IX
#> - C item.PRIMARY X (supremum pseudo-record)
#> - C item.PRIMARY X,GAP (40)
#> - C item.PRIMARY X,GAP (50)
