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
INSERT INTO item VALUES (10,100,10,4,'n0'),(20,120,5,1,'n1'),(30,130,5,1,'n2'),(40,110,10,1,'n3');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY
#> row ["10","100","10","4","n0"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
SELECT * FROM item WHERE id = 30 FOR SHARE;
#> plan item const PRIMARY
#> waits
#> + A item.PRIMARY S,REC_NOT_GAP (30) WAITING
