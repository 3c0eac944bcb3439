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
INSERT INTO item VALUES (10,170,10,2,'n0'),(20,NULL,20,3,'n1'),(30,110,15,2,'n2'),(40,160,20,4,'n3'),(50,120,15,4,'n4'),(60,130,NULL,0,'n5'),(70,100,15,0,'n6'),(80,150,5,0,'n7');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 149;
#> plan item range uk_code (Using where)
#> + B item IX
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 9000;
#> plan item range idx_shelf (Using where)
#> + C item IX
-- session B
INSERT INTO item VALUES (49,149,9000,0,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 149 FOR UPDATE;
#> plan (no matching row in const table)
#> waits
#> + A item IX
#> + A item.uk_code X,REC_NOT_GAP (149, 49) WAITING
#> + B item.uk_code X,REC_NOT_GAP (149, 49)
-- session C
INSERT INTO item VALUES (59,149,9000,0,'new');
#> waits
#> + C item.uk_code S (149, 49) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> row ["49","149","9000","0","new"]
#> - A item.uk_code X,REC_NOT_GAP (149, 49) WAITING
#> - B item IX
#> - B item.uk_code X,REC_NOT_GAP (149, 49)
#> + A item.PRIMARY X,REC_NOT_GAP (49)
#> + A item.uk_code X,REC_NOT_GAP (149, 49)
