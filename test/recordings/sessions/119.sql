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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,110,10,3,'n1'),(30,100,5,1,'n2');

-- session C
BEGIN;
SELECT * FROM item WHERE code = 120 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["10","120","10","0","n0"]
#> + C item IS
#> + C item.PRIMARY S,REC_NOT_GAP (10)
#> + C item.uk_code S,REC_NOT_GAP (120, 10)
-- session A
BEGIN;
SELECT * FROM item WHERE code = 120 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["10","120","10","0","n0"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.uk_code S,REC_NOT_GAP (120, 10)
-- session B
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + B item.idx_shelf X (10, 10)
-- session A
INSERT INTO item VALUES (23,121,10,0,'new');
#> + A item IX
-- session C
INSERT INTO item VALUES (23,120,10,0,'new');
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (23)
#> + C item IX
#> + C item.PRIMARY S,REC_NOT_GAP (23) WAITING
