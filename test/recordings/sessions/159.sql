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
INSERT INTO item VALUES (10,130,5,3,'n0'),(20,100,5,2,'n1'),(30,120,10,1,'n2'),(40,110,5,1,'n3');

-- session A
BEGIN;
DELETE FROM item WHERE id < 32;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X,GAP (40)
INSERT INTO item VALUES (43,0,10,4,'new'),(21,9000,7,1,'new');
#> + A item.PRIMARY X,GAP (21)
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.idx_shelf X (5, 40)
#> + A item.idx_shelf X,GAP (5, 10)
#> + A item.idx_shelf X,GAP (5, 20)
#> + A item.idx_shelf X,GAP (7, 21)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (7, 21)
-- session B
BEGIN;
SELECT * FROM item WHERE id = 20 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> waits
#> + B item IS
#> + B item.PRIMARY S,REC_NOT_GAP (20) WAITING
