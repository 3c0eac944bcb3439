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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,140,10,0,'n1'),(30,130,5,0,'n2'),(40,110,10,3,'n3'),(50,100,NULL,2,'n4');

-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 0;
#> plan item range idx_shelf (Using where)
#> + C item IX
#> + C item.idx_shelf X,GAP (5, 30)
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 0;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.idx_shelf X,GAP (5, 30)
INSERT INTO item VALUES (53,122,0,0,'new');
#> waits
#> + B item.idx_shelf X,GAP,INSERT_INTENTION (5, 30) WAITING
-- session C
INSERT INTO item VALUES (29,122,0,0,'new');
#> deadlock
#> B resumes: ok
#> - B item.idx_shelf X,GAP,INSERT_INTENTION (5, 30) WAITING
#> - C item IX
#> - C item.idx_shelf X,GAP (5, 30)
#> + B item.idx_shelf X,GAP (0, 53)
#> + B item.idx_shelf X,GAP,INSERT_INTENTION (5, 30)
#> + B item.uk_code X,REC_NOT_GAP (122, 53)
-- session A
BEGIN;
DELETE FROM item WHERE code = 122;
#> plan item range uk_code (Using where)
#> waits
#> + A item IX
#> + A item.uk_code X,REC_NOT_GAP (122, 53) WAITING
-- session C
COMMIT;
