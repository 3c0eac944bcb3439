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
INSERT INTO item VALUES (10,150,20,0,'n0'),(20,120,10,4,'n1'),(30,NULL,20,2,'n2'),(40,130,5,0,'n3'),(50,160,5,3,'n4'),(60,170,5,4,'n5'),(70,100,NULL,2,'n6'),(80,140,10,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (63,163,20,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET id = 19 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20)
#> + C item.uk_code S,GAP (120, 19)
#> + C item.uk_code S,GAP (120, 20)
#> + C item.uk_code S,GAP (130, 40)
#> + C item.uk_code X,REC_NOT_GAP (120, 20)
-- session A
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 51 LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + B item IS
SELECT * FROM item WHERE id = 0 FOR UPDATE;
#> plan (no matching row in const table)
#> + B item IX
COMMIT;
#> - B item IS
#> - B item IX
-- session C
SELECT * FROM item WHERE shelf >= 0 AND shelf <= 6 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> waits
#> + A item.idx_shelf X,REC_NOT_GAP (5, 40)
#> + C item.idx_shelf X,REC_NOT_GAP (5, 40) WAITING
-- session A
COMMIT;
#> C resumes: ok
#> row ["50","160","5","3","n4"]
#> row ["60","170","5","4","n5"]
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 40)
#> - C item.idx_shelf X,REC_NOT_GAP (5, 40) WAITING
#> + C item.PRIMARY X,REC_NOT_GAP (50)
#> + C item.PRIMARY X,REC_NOT_GAP (60)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 19)
#> + C item.idx_shelf X,REC_NOT_GAP (5, 40)
#> + C item.idx_shelf X,REC_NOT_GAP (5, 50)
#> + C item.idx_shelf X,REC_NOT_GAP (5, 60)
-- session C
COMMIT;
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (20)
#> - C item.PRIMARY X,REC_NOT_GAP (50)
#> - C item.PRIMARY X,REC_NOT_GAP (60)
#> - C item.idx_shelf X,REC_NOT_GAP (10, 19)
#> - C item.idx_shelf X,REC_NOT_GAP (5, 40)
#> - C item.idx_shelf X,REC_NOT_GAP (5, 50)
#> - C item.idx_shelf X,REC_NOT_GAP (5, 60)
#> - C item.uk_code S,GAP (120, 19)
#> - C item.uk_code S,GAP (120, 20)
#> - C item.uk_code S,GAP (130, 40)
#> - C item.uk_code X,REC_NOT_GAP (120, 20)
