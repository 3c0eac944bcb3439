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
INSERT INTO item VALUES (10,170,15,2,'n0'),(20,120,10,0,'n1'),(30,110,15,2,'n2'),(40,100,10,4,'n3'),(50,150,10,4,'n4'),(60,NULL,10,0,'n5'),(70,140,5,2,'n6'),(80,160,15,4,'n7');

-- session C
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (70)
#> + C item.idx_shelf X (5, 70)
#> + C item.idx_shelf X,GAP (10, 20)
-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf
#> waits
#> + A item IX
#> + A item.idx_shelf X (5, 70) WAITING
-- session C
INSERT INTO item VALUES (78,0,5,0,'new');
#> + C item.idx_shelf X,GAP (5, 78)
ROLLBACK;
#> A resumes: ok
#> row ["70","140","5","2","n6"]
#> - A item.idx_shelf X (5, 70) WAITING
#> - C item IX
#> - C item.PRIMARY X,REC_NOT_GAP (70)
#> - C item.idx_shelf X (5, 70)
#> - C item.idx_shelf X,GAP (10, 20)
#> - C item.idx_shelf X,GAP (5, 78)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X (5, 70)
#> + A item.idx_shelf X,GAP (10, 20)
-- session B
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> waits
#> + B item IX
#> + B item.idx_shelf X (5, 70) WAITING
