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
INSERT INTO item VALUES (10,140,5,1,'n0'),(20,100,10,0,'n1'),(30,130,5,0,'n2'),(40,120,10,4,'n3'),(50,110,5,2,'n4');

-- session B
BEGIN;
INSERT INTO item VALUES (42,NULL,5,7,'new');
#> + B item IX
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE id >= 20;
#> plan item range PRIMARY (Using where)
#> row ["20","100","10","0","n1"]
#> row ["40","120","10","4","n3"]
#> row ["42",null,"5","7","new"]
#> row ["50","110","5","2","n4"]
#> + A item IS
#> + A item.PRIMARY S (30)
#> + A item.PRIMARY S (40)
#> + A item.PRIMARY S (42)
#> + A item.PRIMARY S (50)
#> + A item.PRIMARY S (supremum pseudo-record)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (42)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (supremum pseudo-record)
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","101"]
#> row ["20","100"]
#> row ["40","104"]
#> row ["42","107"]
#> row ["50","102"]
-- session C
INSERT INTO item VALUES (28,NULL,5,7,'new');
#> waits
#> + C item IX
#> + C item.PRIMARY X,GAP,INSERT_INTENTION (30) WAITING
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["5","514"]
COMMIT;
#> C resumes: ok
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S (30)
#> - A item.PRIMARY S (40)
#> - A item.PRIMARY S (42)
#> - A item.PRIMARY S (50)
#> - A item.PRIMARY S (supremum pseudo-record)
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY X (10)
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X (30)
#> - A item.PRIMARY X (40)
#> - A item.PRIMARY X (42)
#> - A item.PRIMARY X (50)
#> - A item.PRIMARY X (supremum pseudo-record)
#> - C item IX
#> - C item.PRIMARY X,GAP,INSERT_INTENTION (30) WAITING
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","521"]
