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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,120,10,4,'n1'),(30,100,5,2,'n2'),(40,130,10,4,'n3'),(50,140,10,2,'n4');

-- session C
INSERT INTO item VALUES (32,NULL,5,7,'new');
-- session B
BEGIN;
INSERT INTO item VALUES (32,NULL,5,7,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (32)
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["20","4"]
#> row ["30","2"]
#> row ["32","7"]
#> row ["40","4"]
#> row ["50","2"]
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (32) WAITING
-- session B
ROLLBACK;
#> A resumes: ok
#> - A item.PRIMARY X (32) WAITING
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (32)
#> - B item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X (32)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (supremum pseudo-record)
-- session A
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","619"]
COMMIT;
#> - A item IX
#> - A item.PRIMARY X (10)
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X (30)
#> - A item.PRIMARY X (32)
#> - A item.PRIMARY X (40)
#> - A item.PRIMARY X (50)
#> - A item.PRIMARY X (supremum pseudo-record)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["6","619"]
