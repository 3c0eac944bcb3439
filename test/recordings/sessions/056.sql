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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,NULL,5,1,'n1'),(30,NULL,5,1,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 30 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["30",null,"5","1","n2"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (30)
SELECT * FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY
#> row ["10","110","5","0","n0"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
ROLLBACK;
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY S,REC_NOT_GAP (30)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
UPDATE item SET qty = qty + 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
