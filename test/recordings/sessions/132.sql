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
INSERT INTO item VALUES (10,110,5,3,'n0'),(20,100,5,1,'n1'),(30,130,5,4,'n2'),(40,120,5,0,'n3');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","130","5","4","n2"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","130","5","4","n2"]
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 0 FOR UPDATE NOWAIT;
#> plan item range PRIMARY (Using where)
#> error 3572
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10)
#> + C item.PRIMARY X,REC_NOT_GAP (20)
-- session B
SELECT * FROM item WHERE id = 40 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["40","120","5","0","n3"]
#> + B item.PRIMARY S,REC_NOT_GAP (40)
-- session C
SELECT * FROM item WHERE shelf > 5 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using index condition)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 130;
#> plan item range uk_code (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + A item.uk_code X,REC_NOT_GAP (130, 30)
-- session C
UPDATE item SET qty = qty + 1 WHERE id >= 43;
#> plan item range PRIMARY (Using where)
COMMIT;
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (10)
#> - C item.PRIMARY X,REC_NOT_GAP (20)
