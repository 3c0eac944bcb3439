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
INSERT INTO item VALUES (10,100,5,2,'n0'),(20,NULL,10,3,'n1'),(30,120,5,1,'n2'),(40,NULL,10,4,'n3'),(50,130,5,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","12"]
#> + A item IS
#> + A item.PRIMARY S (10)
#> + A item.PRIMARY S (20)
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (supremum pseudo-record)
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (supremum pseudo-record)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","512"]
-- session C
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (50) WAITING
-- session B
BEGIN;
UPDATE item SET qty = qty + 10 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50) WAITING
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","512"]
COMMIT;
#> C resumes: ok
#> B resumes: ok
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S (10)
#> - A item.PRIMARY S (20)
#> - A item.PRIMARY S (30)
#> - A item.PRIMARY S (40)
#> - A item.PRIMARY S (50)
#> - A item.PRIMARY S (supremum pseudo-record)
#> - A item.PRIMARY X (10)
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X (30)
#> - A item.PRIMARY X (40)
#> - A item.PRIMARY X (50)
#> - A item.PRIMARY X (supremum pseudo-record)
#> - B item.PRIMARY X,REC_NOT_GAP (50) WAITING
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (50) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (50)
SELECT * FROM item WHERE id >= 42;
#> plan item range PRIMARY (Using where)
-- session B
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (50)
