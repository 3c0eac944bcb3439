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
INSERT INTO item VALUES (10,NULL,5,1,'n0'),(20,140,10,4,'n1'),(30,130,5,4,'n2'),(40,110,10,4,'n3'),(50,100,10,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE id = 9 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
#> + A item.PRIMARY X,GAP (10)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id <= 29;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X (10)
#> + B item.PRIMARY X (20)
#> + B item.PRIMARY X,GAP (30)
-- session A
SELECT * FROM item WHERE id = 50 FOR UPDATE;
#> plan item const PRIMARY
#> row ["50","100","10","4","n4"]
#> + A item.PRIMARY X,REC_NOT_GAP (50)
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","130","5","4","n2"]
#> + A item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
-- session B
SELECT * FROM item WHERE id >= 30 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> row ["30","130","5","4","n2"]
#> row ["40","110","10","4","n3"]
#> row ["50","100","10","4","n4"]
#> + B item.PRIMARY S (40)
#> + B item.PRIMARY S (50)
#> + B item.PRIMARY S (supremum pseudo-record)
#> + B item.PRIMARY S,REC_NOT_GAP (30)
