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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,120,10,4,'n1'),(30,100,NULL,2,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE code = 120 FOR SHARE;
#> plan item const uk_code
#> row ["20","120","10","4","n1"]
#> + B item IS
#> + B item.PRIMARY S,REC_NOT_GAP (20)
#> + B item.uk_code S,REC_NOT_GAP (120, 20)
-- session A
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
SELECT * FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY
#> row ["10","110","10","1","n0"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
-- session B
SELECT * FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY
#> + B item.PRIMARY S,REC_NOT_GAP (30)
COMMIT;
#> - B item IS
#> - B item.PRIMARY S,REC_NOT_GAP (20)
#> - B item.PRIMARY S,REC_NOT_GAP (30)
#> - B item.uk_code S,REC_NOT_GAP (120, 20)
