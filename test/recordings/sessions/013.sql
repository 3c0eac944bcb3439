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
INSERT INTO item VALUES (10,110,5,3,'n0'),(20,100,10,4,'n1'),(30,130,NULL,1,'n2'),(40,120,5,0,'n3'),(50,140,10,2,'n4');

-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 20 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> waits
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20) WAITING
-- session C
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + C item.PRIMARY X,REC_NOT_GAP (10)
COMMIT;
#> A resumes: ok
#> - A item.PRIMARY S,REC_NOT_GAP (20) WAITING
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (10)
#> - C item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
-- session A
UPDATE item SET qty = qty + 1 WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X,REC_NOT_GAP (120, 40)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 50 FOR UPDATE;
#> plan item const PRIMARY
#> row ["50","140","10","2","n4"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.uk_code X,REC_NOT_GAP (120, 40)
-- session B
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (50)
