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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,140,10,3,'n1'),(30,100,10,3,'n2'),(40,130,5,1,'n3'),(50,110,5,2,'n4');

-- session C
UPDATE item SET qty = qty + 10 WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session B
BEGIN;
INSERT INTO item VALUES (0,NULL,5,7,'new');
#> + B item IX
INSERT INTO item VALUES (9000,NULL,5,7,'new');
-- session A
BEGIN;
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","3"]
#> row ["20","13"]
#> row ["30","3"]
#> row ["40","1"]
#> row ["50","2"]
UPDATE item SET qty = qty + 100 WHERE id > 0;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (50)
#> + A item.PRIMARY X (9000) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (9000)
-- session B
COMMIT;
#> A resumes: ok
#> - A item.PRIMARY X (9000) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (9000)
#> + A item.PRIMARY X (9000)
#> + A item.PRIMARY X (supremum pseudo-record)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X (10)
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X (30)
#> - A item.PRIMARY X (40)
#> - A item.PRIMARY X (50)
#> - A item.PRIMARY X (9000)
#> - A item.PRIMARY X (supremum pseudo-record)
SELECT COUNT(*), SUM(qty) FROM item;
#> plan item ALL
#> row ["7","636"]
