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
INSERT INTO item VALUES (10,100,10,2,'n0'),(20,140,5,2,'n1'),(30,130,10,2,'n2'),(40,120,5,0,'n3'),(50,110,10,2,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 100 FOR SHARE;
#> plan item const uk_code
#> row ["10","100","10","2","n0"]
#> + B item IS
#> + B item.PRIMARY S,REC_NOT_GAP (10)
#> + B item.uk_code S,REC_NOT_GAP (100, 10)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 0 FOR UPDATE SKIP LOCKED;
#> plan item range PRIMARY (Using where)
#> row ["20","140","5","2","n1"]
#> row ["30","130","10","2","n2"]
#> row ["40","120","5","0","n3"]
#> row ["50","110","10","2","n4"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
SELECT * FROM item WHERE id >= 30 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["30","130","10","2","n2"]
#> row ["40","120","5","0","n3"]
#> row ["50","110","10","2","n4"]
SELECT * FROM item WHERE code = 130 FOR SHARE;
#> plan item const uk_code
#> row ["30","130","10","2","n2"]
#> + A item.uk_code S,REC_NOT_GAP (130, 30)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.uk_code S,REC_NOT_GAP (130, 30)
-- session B
UPDATE item SET id = 9000 WHERE shelf = 5;
#> plan item range idx_shelf (Using where; Using temporary)
#> error 1062
#> + B item IX
#> + B item.PRIMARY X (supremum pseudo-record)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 40)
#> + B item.uk_code S (supremum pseudo-record)
#> + B item.uk_code S,GAP (140, 20)
#> + B item.uk_code X,REC_NOT_GAP (140, 20)
COMMIT;
#> - B item IS
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (10)
#> - B item.PRIMARY X (supremum pseudo-record)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 40)
#> - B item.uk_code S (supremum pseudo-record)
#> - B item.uk_code S,GAP (140, 20)
#> - B item.uk_code S,REC_NOT_GAP (100, 10)
#> - B item.uk_code X,REC_NOT_GAP (140, 20)
