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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,110,10,2,'n1'),(30,100,10,2,'n2');

-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
BEGIN;
SELECT * FROM item WHERE code = 110 FOR UPDATE;
#> plan item const uk_code
#> row ["20","110","10","2","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (110, 20)
-- session B
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session A
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10","120","5","0","n0"]
#> + A item.PRIMARY X,REC_NOT_GAP (10)
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X,REC_NOT_GAP (110, 20)
#> - B item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (20)
