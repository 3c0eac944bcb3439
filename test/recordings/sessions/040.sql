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
INSERT INTO item VALUES (10,110,10,2,'n0'),(20,100,5,0,'n1'),(30,120,5,0,'n2');

-- session B
BEGIN;
DELETE FROM item WHERE code = 100;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (100, 20)
INSERT INTO item VALUES (9000,100,10,0,'new');
#> + B item.uk_code S,GAP (100, 20)
#> + B item.uk_code S,GAP (100, 9000)
#> + B item.uk_code S,GAP (110, 10)
-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 10 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> waits
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.idx_shelf S (10, 10)
#> + A item.idx_shelf S (10, 9000) WAITING
#> + B item.idx_shelf X,REC_NOT_GAP (10, 9000)
-- session B
COMMIT;
#> A resumes: ok
#> row ["10","110","10","2","n0"]
#> row ["9000","100","10","0","new"]
#> - A item.idx_shelf S (10, 9000) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 9000)
#> - B item.uk_code S,GAP (100, 20)
#> - B item.uk_code S,GAP (100, 9000)
#> - B item.uk_code S,GAP (110, 10)
#> - B item.uk_code X,REC_NOT_GAP (100, 20)
#> + A item.PRIMARY S,REC_NOT_GAP (9000)
#> + A item.idx_shelf S (10, 9000)
#> + A item.idx_shelf S (supremum pseudo-record)
