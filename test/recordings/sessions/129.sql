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
INSERT INTO item VALUES (10,140,10,3,'n0'),(20,120,10,4,'n1'),(30,NULL,10,3,'n2'),(40,110,5,0,'n3'),(50,130,10,0,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 10 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> row ["10","140","10","3","n0"]
#> row ["20","120","10","4","n1"]
#> row ["30",null,"10","3","n2"]
#> row ["50","130","10","0","n4"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.idx_shelf S (10, 10)
#> + A item.idx_shelf S (10, 20)
#> + A item.idx_shelf S (10, 30)
#> + A item.idx_shelf S (10, 50)
#> + A item.idx_shelf S (supremum pseudo-record)
INSERT INTO item VALUES (51,130,10,0,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.uk_code S (130, 50)
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> waits
#> + B item IX
#> + B item.idx_shelf X (10, 10) WAITING
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.PRIMARY S,REC_NOT_GAP (50)
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.idx_shelf S (10, 10)
#> - A item.idx_shelf S (10, 20)
#> - A item.idx_shelf S (10, 30)
#> - A item.idx_shelf S (10, 50)
#> - A item.idx_shelf S (supremum pseudo-record)
#> - A item.uk_code S (130, 50)
#> - B item.idx_shelf X (10, 10) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
#> + B item.idx_shelf X (10, 10)
#> + B item.idx_shelf X (10, 20)
#> + B item.idx_shelf X (10, 30)
#> + B item.idx_shelf X (10, 50)
#> + B item.idx_shelf X (supremum pseudo-record)
-- session C
BEGIN;
DELETE FROM item WHERE code = 130;
#> plan item range uk_code (Using where)
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (50) WAITING
#> + C item.uk_code X,REC_NOT_GAP (130, 50)
