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
INSERT INTO item VALUES (10,NULL,5,4,'n0'),(20,120,5,3,'n1'),(30,100,NULL,0,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10",null,"5","4","n0"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> - A item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
-- session A
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
