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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,NULL,10,1,'n1'),(30,110,10,2,'n2');

-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20)
-- session B
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session A
BEGIN;
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","110","10","2","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session C
SELECT * FROM item WHERE code = 110 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["30","110","10","2","n2"]
#> A resumes: deadlock
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> + C item.PRIMARY S,REC_NOT_GAP (30)
#> + C item.uk_code S,REC_NOT_GAP (110, 30)
-- session A
COMMIT;
