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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,100,10,1,'n1'),(30,130,5,1,'n2'),(40,120,5,3,'n3'),(50,140,5,1,'n4');

-- session B
BEGIN;
INSERT IGNORE INTO item VALUES (10,128,0,4,'new');
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (10)
-- session A
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
-- session B
SELECT * FROM item WHERE shelf > 6 AND shelf < 10 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> + B item.idx_shelf X (10, 10)
-- session A
DELETE FROM item WHERE code > 9000;
#> plan item range uk_code (Using where)
#> + A item.uk_code X (supremum pseudo-record)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (10)
#> - B item.idx_shelf X (10, 10)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.uk_code X (supremum pseudo-record)
