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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,100,10,4,'n1'),(30,120,5,3,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","120","5","3","n2"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
BEGIN;
SELECT * FROM item WHERE code = 110 FOR UPDATE;
#> plan item const uk_code
#> row ["10","110","5","0","n0"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X,REC_NOT_GAP (110, 10)
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X,REC_NOT_GAP (110, 10)
