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
INSERT INTO item VALUES (10,120,10,3,'n0'),(20,110,5,2,'n1'),(30,100,10,2,'n2');

-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 110;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (110, 20)
-- session B
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
UPDATE item SET qty = qty + 1 WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X,REC_NOT_GAP (120, 10)
-- session B
DELETE FROM item WHERE code = 120;
#> plan item range uk_code (Using where)
#> waits
#> + B item.uk_code X,REC_NOT_GAP (120, 10) WAITING
-- session A
ROLLBACK;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X,REC_NOT_GAP (110, 20)
#> - A item.uk_code X,REC_NOT_GAP (120, 10)
#> - B item.uk_code X,REC_NOT_GAP (120, 10) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.uk_code X,REC_NOT_GAP (120, 10)
