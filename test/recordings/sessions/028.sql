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
INSERT INTO item VALUES (10,NULL,5,2,'n0'),(20,110,10,0,'n1'),(30,140,5,3,'n2'),(40,120,10,1,'n3'),(50,100,10,4,'n4');

-- session A
BEGIN;
INSERT INTO item VALUES (38,109,9000,2,'new'),(53,112,10,4,'new');
#> + A item IX
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (53)
#> + A item.idx_shelf X (10, 20)
#> + A item.idx_shelf X (10, 40)
#> + A item.idx_shelf X (10, 50)
#> + A item.idx_shelf X,GAP (10, 53)
#> + A item.idx_shelf X,GAP (9000, 38)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 53)
#> + A item.idx_shelf X,REC_NOT_GAP (9000, 38)
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
-- session B
BEGIN;
INSERT INTO item VALUES (30,142,11,0,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY S,REC_NOT_GAP (30)
DELETE FROM item WHERE code = 140;
#> plan item range uk_code (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.uk_code X,REC_NOT_GAP (140, 30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.uk_code X,REC_NOT_GAP (140, 30)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (53)
#> - A item.idx_shelf X (10, 20)
#> - A item.idx_shelf X (10, 40)
#> - A item.idx_shelf X (10, 50)
#> - A item.idx_shelf X,GAP (10, 53)
#> - A item.idx_shelf X,GAP (9000, 38)
#> - A item.idx_shelf X,REC_NOT_GAP (10, 53)
#> - A item.idx_shelf X,REC_NOT_GAP (9000, 38)
