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
INSERT INTO item VALUES (10,150,20,1,'n0'),(20,140,20,0,'n1'),(30,170,5,4,'n2'),(40,130,5,1,'n3'),(50,120,10,0,'n4'),(60,160,15,0,'n5'),(70,100,10,2,'n6'),(80,110,15,0,'n7');

-- session B
BEGIN;
SELECT * FROM item WHERE id = 9 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan (no matching row in const table)
#> + B item IX
#> + B item.PRIMARY X,GAP (10)
DELETE FROM item WHERE id = 33;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,GAP (40)
SELECT * FROM item WHERE id = 38 FOR UPDATE;
#> plan (no matching row in const table)
-- session A
BEGIN;
DELETE FROM item WHERE shelf = 0;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (5, 30)
SELECT * FROM item WHERE id = 60 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["60","160","15","0","n5"]
#> + A item.PRIMARY S,REC_NOT_GAP (60)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,GAP (10)
#> - B item.PRIMARY X,GAP (40)
-- session A
INSERT INTO item VALUES (58,99,5,2,'new'),(0,0,5,3,'new');
#> + A item.idx_shelf X,GAP (5, 0)
