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
INSERT INTO item VALUES (10,110,5,2,'n0'),(20,100,10,3,'n1'),(30,130,10,1,'n2'),(40,NULL,5,4,'n3'),(50,NULL,10,4,'n4');

-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.PRIMARY X,REC_NOT_GAP (50)
#> + B item.idx_shelf X (10, 20)
#> + B item.idx_shelf X (10, 30)
#> + B item.idx_shelf X (10, 50)
#> + B item.idx_shelf X (supremum pseudo-record)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 100;
#> plan item range uk_code (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> + A item.uk_code X,REC_NOT_GAP (100, 20)
-- session B
INSERT INTO item VALUES (0,100,10,0,'new');
#> error 1062
#> A resumes: deadlock
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> - A item.uk_code X,REC_NOT_GAP (100, 20)
#> + B item.PRIMARY X,GAP (10)
#> + B item.uk_code S (100, 20)
-- session A
INSERT INTO item VALUES (23,101,10,0,'new');
#> waits
#> + A item IX
#> + A item.idx_shelf X,GAP,INSERT_INTENTION (10, 30) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> - A item IX
#> - A item.idx_shelf X,GAP,INSERT_INTENTION (10, 30) WAITING
#> - B item IX
#> - B item.PRIMARY X,GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (50)
#> - B item.idx_shelf X (10, 20)
#> - B item.idx_shelf X (10, 30)
#> - B item.idx_shelf X (10, 50)
#> - B item.idx_shelf X (supremum pseudo-record)
#> - B item.uk_code S (100, 20)
-- session A
COMMIT;
