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
INSERT INTO item VALUES (10,100,10,1,'n0'),(20,140,5,0,'n1'),(30,110,10,1,'n2'),(40,NULL,5,3,'n3'),(50,150,20,1,'n4'),(60,120,20,2,'n5'),(70,130,5,2,'n6'),(80,170,20,1,'n7');

-- session B
BEGIN;
SELECT * FROM item WHERE shelf = 20 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan item ref idx_shelf
#> row ["50","150","20","1","n4"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50)
#> + B item.idx_shelf X (20, 50)
INSERT IGNORE INTO item VALUES (0,148,13,4,'new');
#> + B item.idx_shelf X,GAP (13, 0)
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
-- session C
BEGIN;
SELECT * FROM item WHERE id = 60 FOR UPDATE;
#> plan item const PRIMARY
#> row ["60","120","20","2","n5"]
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (60)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
SELECT * FROM item WHERE id >= 31 AND id <= 60 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50) WAITING
-- session C
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> waits
#> + C item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> + C item.idx_shelf X (5, 20)
