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
INSERT INTO item VALUES (10,170,20,2,'n0'),(20,160,10,1,'n1'),(30,140,NULL,4,'n2'),(40,NULL,5,0,'n3'),(50,110,15,1,'n4'),(60,120,NULL,2,'n5'),(70,130,20,1,'n6'),(80,150,5,0,'n7');

-- session B
BEGIN;
INSERT INTO item VALUES (60,140,5,3,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (60)
-- session C
BEGIN;
INSERT INTO item VALUES (32,9000,19,1,'new');
#> + C item IX
-- session A
BEGIN;
UPDATE item SET id = 28 WHERE id = 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (10)
-- session C
INSERT INTO item VALUES (10,160,20,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + C item.PRIMARY X,REC_NOT_GAP (10)
-- session B
SELECT * FROM item WHERE id < 13 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY X (10) WAITING
-- session A
SELECT * FROM item WHERE shelf = 9000 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
#> + A item.idx_shelf X (supremum pseudo-record)
SELECT * FROM item WHERE shelf = 15 FOR SHARE;
#> plan item ref idx_shelf
#> row ["50","110","15","1","n4"]
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.idx_shelf S (15, 50)
#> + A item.idx_shelf S,GAP (19, 32)
#> + C item.idx_shelf X,REC_NOT_GAP (19, 32)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (50)
#> - A item.PRIMARY X,GAP (10)
#> - A item.idx_shelf S (15, 50)
#> - A item.idx_shelf S,GAP (19, 32)
#> - A item.idx_shelf X (supremum pseudo-record)
