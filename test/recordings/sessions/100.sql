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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,110,5,0,'n1'),(30,100,5,1,'n2');

-- session B
BEGIN;
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
UPDATE item SET qty = qty + 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session B
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> A resumes: ok
#> - A item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
