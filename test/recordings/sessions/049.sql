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
INSERT INTO item VALUES (10,100,NULL,4,'n0'),(20,120,10,4,'n1'),(30,110,5,3,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["20","120","10","4","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 110 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["30","110","5","3","n2"]
#> + B item IS
#> + B item.PRIMARY S,REC_NOT_GAP (30)
#> + B item.uk_code S,REC_NOT_GAP (110, 30)
INSERT INTO item VALUES (32,111,10,0,'new');
#> + B item IX
-- session A
INSERT INTO item VALUES (29,110,10,0,'new');
#> error 1062
#> + A item.uk_code S (110, 30)
-- session B
COMMIT;
#> - B item IS
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (30)
#> - B item.uk_code S,REC_NOT_GAP (110, 30)
