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
INSERT INTO item VALUES (10,100,5,1,'n0'),(20,110,10,3,'n1'),(30,130,NULL,0,'n2'),(40,120,10,3,'n3'),(50,140,NULL,4,'n4');

-- session A
BEGIN;
INSERT INTO item VALUES (9000,132,8,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
-- session B
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item.idx_shelf X,REC_NOT_GAP (8, 9000)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.idx_shelf X (5, 10)
#> + B item.idx_shelf X,GAP (8, 9000)
UPDATE item SET id = 50 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> error 1062
#> + B item.PRIMARY S,REC_NOT_GAP (50)
#> + B item.PRIMARY X,REC_NOT_GAP (40)
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (50)
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.idx_shelf X (5, 10)
#> - B item.idx_shelf X,GAP (8, 9000)
-- session A
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> + A item.PRIMARY X,REC_NOT_GAP (10)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.idx_shelf X,REC_NOT_GAP (8, 9000)
