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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,130,10,3,'n1'),(30,110,5,2,'n2'),(40,100,10,1,'n3'),(50,140,10,4,'n4');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 9;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X,GAP (10, 20)
SELECT * FROM item WHERE shelf = 5 FOR UPDATE SKIP LOCKED;
#> plan item ref idx_shelf
#> row ["10","120","5","1","n0"]
#> row ["30","110","5","2","n2"]
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X (5, 10)
#> + A item.idx_shelf X (5, 30)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf X (5, 10)
#> - A item.idx_shelf X (5, 30)
#> - A item.idx_shelf X,GAP (10, 20)
-- session B
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50)
DELETE FROM item WHERE shelf = 9000;
#> plan item range idx_shelf (Using where)
#> + B item.idx_shelf X (supremum pseudo-record)
INSERT INTO item VALUES (50,110,8,2,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.uk_code X (110, 30)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (50)
#> - B item.idx_shelf X (supremum pseudo-record)
#> - B item.uk_code X (110, 30)
