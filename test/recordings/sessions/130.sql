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
INSERT INTO item VALUES (10,110,5,0,'n0'),(20,100,5,4,'n1'),(30,120,10,3,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY
#> row ["20","100","5","4","n1"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (20) WAITING
-- session A
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> deadlock
#> B resumes: ok
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (20) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (20)
COMMIT;
