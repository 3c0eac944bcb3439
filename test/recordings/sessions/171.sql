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
INSERT INTO item VALUES (10,110,5,3,'n0'),(20,NULL,NULL,0,'n1'),(30,120,10,1,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE id > 0 LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan item range PRIMARY (Using where)
#> row ["10","110","5","3","n0"]
#> + B item IX
#> + B item.PRIMARY X (10)
INSERT INTO item VALUES (33,122,10,2,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
-- session A
BEGIN;
SELECT * FROM item WHERE id BETWEEN 30 AND 9000 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X (33) WAITING
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.PRIMARY X,REC_NOT_GAP (33)
-- session B
ROLLBACK;
#> A resumes: ok
#> row ["30","120","10","1","n2"]
#> - A item.PRIMARY X (33) WAITING
#> - B item IX
#> - B item.PRIMARY X (10)
#> - B item.PRIMARY X,REC_NOT_GAP (33)
#> + A item.PRIMARY X (supremum pseudo-record)
-- session A
DELETE FROM item WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X (5, 10)
#> + A item.idx_shelf X,GAP (10, 30)
SELECT * FROM item WHERE id = 10 FOR UPDATE SKIP LOCKED;
#> plan item const PRIMARY
