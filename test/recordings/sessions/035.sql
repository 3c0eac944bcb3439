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
INSERT INTO item VALUES (10,110,10,3,'n0'),(20,120,5,0,'n1'),(30,100,10,4,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10","110","10","3","n0"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY
#> row ["30","100","10","4","n2"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (30)
SELECT * FROM item WHERE code = 110 LOCK IN SHARE MODE;
#> plan item const uk_code
#> waits
#> + A item.PRIMARY S,REC_NOT_GAP (10) WAITING
#> + A item.uk_code S,REC_NOT_GAP (110, 10)
-- session B
DELETE FROM item WHERE code = 100;
#> plan item range uk_code (Using where)
#> deadlock
#> A resumes: ok
#> row ["10","110","10","3","n0"]
#> - A item.PRIMARY S,REC_NOT_GAP (10) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (10)
ROLLBACK;
-- session A
COMMIT;
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.uk_code S,REC_NOT_GAP (110, 10)
