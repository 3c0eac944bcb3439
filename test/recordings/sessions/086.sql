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
INSERT INTO item VALUES (10,100,10,1,'n0'),(20,120,5,3,'n1'),(30,130,10,1,'n2'),(40,110,5,4,'n3');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 18;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (20)
DELETE FROM item WHERE id >= 10;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X (20)
#> + A item.PRIMARY X (30)
#> + A item.PRIMARY X (40)
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
-- session B
BEGIN;
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X (20)
#> - A item.PRIMARY X (30)
#> - A item.PRIMARY X (40)
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.PRIMARY X,GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
