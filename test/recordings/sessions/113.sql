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
INSERT INTO item VALUES (10,120,10,4,'n0'),(20,100,10,2,'n1'),(30,110,10,1,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 108 FOR UPDATE;
#> plan (no matching row in const table)
#> + B item IX
INSERT INTO item VALUES (22,109,10,0,'new');
COMMIT;
#> - B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 108 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["10","120","10","4","n0"]
#> row ["20","100","10","2","n1"]
#> row ["22","109","10","0","new"]
#> row ["30","110","10","1","n2"]
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10)
#> + C item.PRIMARY X,REC_NOT_GAP (20)
#> + C item.PRIMARY X,REC_NOT_GAP (22)
#> + C item.PRIMARY X,REC_NOT_GAP (30)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 22)
#> + C item.idx_shelf X,REC_NOT_GAP (10, 30)
-- session A
INSERT INTO item VALUES (0,109,10,0,'new');
#> error 1062
#> + A item.uk_code S (109, 22)
COMMIT;
#> - A item IX
#> - A item.uk_code S (109, 22)
-- session C
INSERT INTO item VALUES (11,108,10,0,'new');
