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
INSERT INTO item VALUES (10,140,5,3,'n0'),(20,110,5,0,'n1'),(30,120,10,4,'n2'),(40,100,10,1,'n3'),(50,130,5,4,'n4');

-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 110;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (110, 20)
SELECT * FROM item WHERE code = 110 FOR SHARE;
#> plan item const uk_code
#> row ["20","110","5","1","n1"]
-- session A
BEGIN;
INSERT INTO item VALUES (48,142,10,2,'new'),(9000,113,5,1,'new');
#> + A item IX
INSERT INTO item VALUES (0,108,5,2,'new'),(10,140,5,1,'new');
#> error 1062
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY X,GAP (10)
#> + A item.idx_shelf X,GAP (5, 10)
#> + A item.uk_code X,GAP (110, 20)
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY X,GAP (10)
#> - A item.idx_shelf X,GAP (5, 10)
#> - A item.uk_code X,GAP (110, 20)
-- session C
BEGIN;
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> waits
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session B
COMMIT;
#> C resumes: ok
#> row ["20","110","5","1","n1"]
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.uk_code X,REC_NOT_GAP (110, 20)
#> - C item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> + C item.PRIMARY X,REC_NOT_GAP (20)
-- session C
UPDATE item SET qty = qty + 1 WHERE id = 31;
#> plan item range PRIMARY (Using where)
#> + C item.PRIMARY X,GAP (40)
COMMIT;
#> - C item IX
#> - C item.PRIMARY X,GAP (40)
#> - C item.PRIMARY X,REC_NOT_GAP (20)
