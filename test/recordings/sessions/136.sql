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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,130,10,1,'n1'),(30,120,10,4,'n2'),(40,100,5,2,'n3'),(50,140,10,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 42 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + A item IS
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 50)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (22,NULL,8,4,'new');
#> + B item IX
-- session A
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 50)
-- session B
SELECT * FROM item WHERE id BETWEEN 0 AND 40 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["22",null,"8","4","new"]
#> row ["40","100","5","2","n3"]
#> + B item.PRIMARY X,REC_NOT_GAP (22)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
SELECT * FROM item WHERE shelf = 10 FOR UPDATE NOWAIT;
#> plan item ref idx_shelf
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (22)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
