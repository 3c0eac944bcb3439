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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,130,5,3,'n1'),(30,140,5,1,'n2'),(40,100,10,3,'n3'),(50,120,5,3,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (22,NULL,5,3,'new');
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 5 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> waits
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 20)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 22) WAITING
#> + B item.idx_shelf X,REC_NOT_GAP (5, 22)
-- session B
UPDATE item SET qty = qty + 1 WHERE id BETWEEN 40 AND 43;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 40)
COMMIT;
#> A resumes: ok
#> row ["20","130","5","3","n1"]
#> row ["22",null,"5","3","new"]
#> row ["30","140","5","1","n2"]
#> row ["50","120","5","3","n4"]
#> - A item.idx_shelf S,REC_NOT_GAP (5, 22) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 10)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 40)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 22)
#> + A item.PRIMARY S,REC_NOT_GAP (22)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 22)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 30)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 50)
