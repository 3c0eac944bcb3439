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
INSERT INTO item VALUES (10,160,20,1,'n0'),(20,150,15,3,'n1'),(30,170,10,0,'n2'),(40,120,10,2,'n3'),(50,140,5,3,'n4'),(60,NULL,20,3,'n5'),(70,100,5,4,'n6'),(80,130,5,2,'n7');

-- session B
BEGIN;
DELETE FROM item WHERE code = 150;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (150, 20)
-- session A
BEGIN;
UPDATE item SET shelf = 8 WHERE shelf = 20;
#> plan item range idx_shelf (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.idx_shelf X (20, 10)
#> + A item.idx_shelf X (20, 60)
#> + A item.idx_shelf X (supremum pseudo-record)
-- session B
SELECT * FROM item WHERE id = 60 FOR UPDATE;
#> plan item const PRIMARY
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (60) WAITING
-- session C
BEGIN;
SELECT * FROM item WHERE id = 11 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + C item IS
#> + C item.PRIMARY S,GAP (20)
-- session A
INSERT INTO item VALUES (21,0,9000,4,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item.idx_shelf X,GAP (9000, 21)
-- session C
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","170","10","0","n2"]
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (30)
ROLLBACK;
#> - C item IS
#> - C item IX
#> - C item.PRIMARY S,GAP (20)
#> - C item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SELECT * FROM item WHERE id = 9000 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> B resumes: ok
#> row ["60",null,"20","3","n5"]
#> - A item IX
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (60)
#> - A item.idx_shelf X (20, 10)
#> - A item.idx_shelf X (20, 60)
#> - A item.idx_shelf X (supremum pseudo-record)
#> - A item.idx_shelf X,GAP (9000, 21)
#> - B item.PRIMARY X,REC_NOT_GAP (60) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (60)
