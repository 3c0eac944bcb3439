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
INSERT INTO item VALUES (10,NULL,10,1,'n0'),(20,120,5,1,'n1'),(30,100,10,0,'n2'),(40,110,5,0,'n3');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
INSERT INTO item VALUES (0,0,5,2,'new'),(42,121,5,4,'new');
#> + A item IX
INSERT INTO item VALUES (0,108,5,3,'new'),(8,98,10,3,'new');
#> error 1062
#> + A item.PRIMARY X,REC_NOT_GAP (0)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf > 10 FOR SHARE;
#> plan item range idx_shelf (Using index condition)
#> + B item IS
-- session A
SELECT * FROM item WHERE id = 40 FOR UPDATE;
#> plan item const PRIMARY
#> row ["40","110","5","0","n3"]
#> + A item.PRIMARY X,REC_NOT_GAP (40)
-- session B
SELECT * FROM item WHERE shelf = 5 FOR UPDATE SKIP LOCKED;
#> plan item ref idx_shelf
#> row ["20","120","5","1","n1"]
#> + A item.idx_shelf X,REC_NOT_GAP (5, 0)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 42)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 40)
ROLLBACK;
#> - B item IS
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 40)
