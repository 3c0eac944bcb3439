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
INSERT INTO item VALUES (10,110,10,2,'n0'),(20,100,5,3,'n1'),(30,120,5,2,'n2');

-- session B
BEGIN;
DELETE FROM item WHERE id = 21;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,GAP (30)
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","120","5","2","n2"]
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session B
SELECT * FROM item WHERE id > 20 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["30","120","5","2","n2"]
#> + B item.PRIMARY X (supremum pseudo-record)
