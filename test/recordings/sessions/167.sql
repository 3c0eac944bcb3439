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
INSERT INTO item VALUES (10,170,20,3,'n0'),(20,130,5,3,'n1'),(30,160,15,2,'n2'),(40,150,15,0,'n3'),(50,140,15,0,'n4'),(60,100,5,4,'n5'),(70,110,5,0,'n6'),(80,120,20,1,'n7');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE code = 150;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.uk_code X,REC_NOT_GAP (150, 40)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X (5, 20)
#> + A item.idx_shelf X (5, 60)
#> + A item.idx_shelf X (5, 70)
#> + A item.idx_shelf X,GAP (15, 30)
INSERT INTO item VALUES (83,151,5,0,'new');
#> + A item.idx_shelf X,GAP (5, 83)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (60)
#> - A item.PRIMARY X,REC_NOT_GAP (70)
#> - A item.idx_shelf X (5, 20)
#> - A item.idx_shelf X (5, 60)
#> - A item.idx_shelf X (5, 70)
#> - A item.idx_shelf X,GAP (15, 30)
#> - A item.idx_shelf X,GAP (5, 83)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["83","151","5","0","new"]
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (83)
#> + C item.idx_shelf X (5, 20)
#> + C item.idx_shelf X (5, 60)
#> + C item.idx_shelf X (5, 70)
#> + C item.idx_shelf X (5, 83)
#> + C item.idx_shelf X,GAP (15, 30)
INSERT INTO item VALUES (0,150,5,0,'new');
#> waits
#> + C item.uk_code S (150, 40) WAITING
-- session B
INSERT INTO item VALUES (0,151,5,0,'new');
#> deadlock
#> C resumes: error 1062
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.uk_code X,REC_NOT_GAP (150, 40)
#> - C item.uk_code S (150, 40) WAITING
#> + C item.PRIMARY X,GAP (10)
#> + C item.uk_code S (150, 40)
COMMIT;
