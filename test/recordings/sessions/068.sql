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
INSERT INTO item VALUES (10,NULL,10,2,'n0'),(20,110,5,4,'n1'),(30,NULL,5,2,'n2'),(40,120,10,4,'n3'),(50,140,5,4,'n4'),(60,100,5,2,'n5'),(70,170,20,4,'n6'),(80,160,5,1,'n7');

-- session B
BEGIN;
SELECT * FROM item WHERE shelf = 13 FOR UPDATE;
#> plan item ref idx_shelf
#> + B item IX
#> + B item.idx_shelf X,GAP (20, 70)
INSERT INTO item VALUES (29,110,13,0,'new');
#> error 1062
#> + B item.PRIMARY X,GAP (30)
#> + B item.uk_code S (110, 20)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,GAP (30)
#> - B item.idx_shelf X,GAP (20, 70)
#> - B item.uk_code S (110, 20)
-- session A
BEGIN;
DELETE FROM item WHERE code = 110;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (110, 20)
INSERT INTO item VALUES (12,111,13,0,'new');
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X,REC_NOT_GAP (110, 20)
