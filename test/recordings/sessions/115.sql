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
INSERT INTO item VALUES (10,NULL,5,3,'n0'),(20,100,5,3,'n1'),(30,130,10,2,'n2'),(40,110,5,1,'n3');

-- session A
BEGIN;
DELETE FROM item WHERE id = 28;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (30)
UPDATE item SET qty = qty + 1 WHERE id = 9000;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X (supremum pseudo-record)
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id < 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,GAP (10)
INSERT IGNORE INTO item VALUES (30,0,8,3,'new');
#> + B item.PRIMARY S,REC_NOT_GAP (30)
INSERT INTO item VALUES (20,NULL,5,1,'new');
#> error 1062
#> + B item.PRIMARY S,REC_NOT_GAP (20)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (20)
#> - B item.PRIMARY S,REC_NOT_GAP (30)
#> - B item.PRIMARY X,GAP (10)
