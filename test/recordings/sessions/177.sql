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
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,130,10,1,'n1'),(30,NULL,10,0,'n2'),(40,100,NULL,2,'n3');

-- session B
BEGIN;
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10","110","5","1","n0"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
BEGIN;
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session B
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
COMMIT;
#> A resumes: ok
#> row ["10","110","5","1","n0"]
#> - A item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20)
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + C item.PRIMARY X,REC_NOT_GAP (40)
ROLLBACK;
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (20)
#> - C item.PRIMARY X,REC_NOT_GAP (40)
