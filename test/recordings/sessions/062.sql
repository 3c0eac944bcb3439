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
INSERT INTO item VALUES (10,110,20,1,'n0'),(20,130,10,1,'n1'),(30,120,10,3,'n2'),(40,100,15,1,'n3'),(50,140,10,2,'n4'),(60,150,15,0,'n5'),(70,170,5,0,'n6'),(80,160,5,2,'n7');

-- session B
BEGIN;
INSERT INTO item VALUES (18,120,20,1,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY X,GAP (20)
#> + B item.uk_code S (120, 30)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf BETWEEN 11 AND 12;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.idx_shelf X (15, 40)
-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (50)
-- session A
UPDATE item SET code = 110 WHERE shelf = 20;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X (20, 10)
#> + A item.idx_shelf X (supremum pseudo-record)
-- session B
SELECT * FROM item WHERE code = 130 FOR UPDATE;
#> plan item const uk_code
#> row ["20","130","10","1","n1"]
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (130, 20)
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","120","10","3","n2"]
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session C
DELETE FROM item WHERE id = 9;
#> plan item range PRIMARY (Using where)
#> + C item.PRIMARY X,GAP (10)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.uk_code S (120, 30)
#> - B item.uk_code X,REC_NOT_GAP (130, 20)
-- session C
ROLLBACK;
#> - C item IX
#> - C item.PRIMARY X,GAP (10)
#> - C item.PRIMARY X,REC_NOT_GAP (50)
-- session A
SELECT * FROM item WHERE id > 29 AND id <= 40 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> row ["30","120","10","3","n2"]
#> row ["40","100","15","1","n3"]
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S,GAP (40)
COMMIT;
#> - A item IX
#> - A item.PRIMARY S (30)
#> - A item.PRIMARY S,GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.idx_shelf X (15, 40)
#> - A item.idx_shelf X (20, 10)
#> - A item.idx_shelf X (supremum pseudo-record)
