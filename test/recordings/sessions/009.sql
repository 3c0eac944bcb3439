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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,150,15,0,'n1'),(30,130,5,0,'n2'),(40,110,15,1,'n3'),(50,160,15,1,'n4'),(60,120,15,0,'n5'),(70,170,5,4,'n6'),(80,NULL,15,2,'n7');

-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 6;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.idx_shelf X,GAP (15, 20)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 150;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (150, 20)
INSERT INTO item VALUES (21,151,6,0,'new');
#> waits
#> + A item.idx_shelf X,GAP,INSERT_INTENTION (15, 20) WAITING
-- session B
INSERT INTO item VALUES (21,150,6,0,'new');
#> deadlock
#> A resumes: ok
#> - A item.idx_shelf X,GAP,INSERT_INTENTION (15, 20) WAITING
#> - B item IX
#> - B item.idx_shelf X,GAP (15, 20)
#> + A item.PRIMARY X,REC_NOT_GAP (21)
#> + A item.idx_shelf X,GAP,INSERT_INTENTION (15, 20)
ROLLBACK;
