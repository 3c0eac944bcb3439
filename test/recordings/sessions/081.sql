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
INSERT INTO item VALUES (10,100,15,2,'n0'),(20,150,15,2,'n1'),(30,170,10,4,'n2'),(40,130,10,2,'n3'),(50,110,20,2,'n4'),(60,120,10,2,'n5'),(70,140,5,1,'n6'),(80,160,5,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 0 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan item range PRIMARY (Using where)
#> row ["10","100","15","2","n0"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["30","170","10","4","n2"]
#> row ["40","130","10","2","n3"]
#> row ["60","120","10","2","n5"]
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 40)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 60)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id <= 20;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session A
SELECT * FROM item WHERE shelf = 15 FOR SHARE;
#> plan item ref idx_shelf
#> row ["10","100","15","2","n0"]
#> row ["20","150","15","2","n1"]
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.idx_shelf S,REC_NOT_GAP (15, 10)
#> + A item.idx_shelf S,REC_NOT_GAP (15, 20)
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (60)
#> - A item.idx_shelf S,REC_NOT_GAP (15, 10)
#> - A item.idx_shelf S,REC_NOT_GAP (15, 20)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 40)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 60)
#> - B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
-- session B
INSERT IGNORE INTO item VALUES (52,NULL,9000,0,'new');
INSERT INTO item VALUES (40,103,10,4,'new');
#> error 1062
#> + B item.PRIMARY S,REC_NOT_GAP (40)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (40)
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
