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
INSERT INTO item VALUES (10,120,NULL,4,'n0'),(20,100,5,4,'n1'),(30,110,10,3,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 100 FOR UPDATE;
#> plan item const uk_code
#> row ["20","100","5","4","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (100, 20)
-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
SELECT * FROM item WHERE code = 120 FOR SHARE;
#> plan item const uk_code
#> row ["10","120",null,"4","n0"]
#> + B item.PRIMARY S,REC_NOT_GAP (10)
#> + B item.uk_code S,REC_NOT_GAP (120, 10)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.uk_code S,REC_NOT_GAP (120, 10)
-- session A
SELECT * FROM item WHERE id = 30 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["30","110","10","3","n2"]
#> + A item.PRIMARY S,REC_NOT_GAP (30)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X,REC_NOT_GAP (100, 20)
