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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,100,NULL,4,'n1'),(30,110,10,2,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT INTO item VALUES (20,100,5,2,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (20)
DELETE FROM item WHERE code = 100;
#> plan item range uk_code (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (100, 20)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (30)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
INSERT INTO item VALUES (10,120,10,4,'new'),(9,NULL,10,4,'new');
#> + A item.uk_code S (supremum pseudo-record)
#> + A item.uk_code S,GAP (120, 10)
#> + A item.uk_code X,REC_NOT_GAP (120, 10)
-- session B
UPDATE item SET qty = qty + 1 WHERE code = 9000;
#> plan item range uk_code (Using where)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> - A item.uk_code S (supremum pseudo-record)
#> - A item.uk_code S,GAP (120, 10)
#> - A item.uk_code X,REC_NOT_GAP (120, 10)
-- session C
INSERT INTO item VALUES (18,110,10,4,'new'),(9000,108,13,1,'new');
#> + C item.uk_code S,GAP (108, 9000)
#> + C item.uk_code S,GAP (110, 18)
#> + C item.uk_code S,GAP (110, 30)
#> + C item.uk_code S,GAP (120, 10)
#> + C item.uk_code X,REC_NOT_GAP (110, 30)
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + C item.PRIMARY X,REC_NOT_GAP (10)
#> + C item.PRIMARY X,REC_NOT_GAP (18)
#> + C item.PRIMARY X,REC_NOT_GAP (9)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 18)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 9)
