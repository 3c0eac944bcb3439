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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,110,10,0,'n1'),(30,100,5,1,'n2');

-- session B
BEGIN;
SELECT * FROM item WHERE id <= 10 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> row ["10","120","10","1","n0"]
#> + B item IS
#> + B item.PRIMARY S (10)
-- session A
BEGIN;
SELECT * FROM item WHERE id >= 9000 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
UPDATE item SET qty = qty + 1 WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
-- session B
DELETE FROM item WHERE code = 100;
#> plan item range uk_code (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + B item.uk_code X,REC_NOT_GAP (100, 30)
