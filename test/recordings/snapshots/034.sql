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
INSERT INTO item VALUES (10,130,10,0,'n0'),(20,110,5,0,'n1'),(30,120,5,3,'n2'),(40,140,10,3,'n3'),(50,100,NULL,4,'n4');

-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session C
UPDATE item SET qty = qty + 10 WHERE id = 50;
#> plan item range PRIMARY (Using where)
-- session B
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> waits
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> row ["4","16"]
#> - A item.PRIMARY S (30) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (supremum pseudo-record)
-- session A
UPDATE item SET qty = qty + 10 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["4","16"]
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["30","120","5","13","n2"]
#> row ["40","140","10","3","n3"]
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S (10)
#> - A item.PRIMARY S (20)
#> - A item.PRIMARY S (30)
#> - A item.PRIMARY S (40)
#> - A item.PRIMARY S (50)
#> - A item.PRIMARY S (supremum pseudo-record)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
SELECT * FROM item WHERE id >= 40;
#> plan item range PRIMARY (Using where)
#> row ["40","140","10","3","n3"]
