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
INSERT INTO item VALUES (10,110,5,3,'n0'),(20,100,10,4,'n1'),(30,120,10,4,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET id = 20 WHERE shelf = 5;
#> plan item range idx_shelf (Using where; Using temporary)
#> error 1062
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
SELECT * FROM item WHERE id <= 20 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["10","110","5","3","n0"]
#> row ["20","100","10","4","n1"]
#> + A item.PRIMARY X,REC_NOT_GAP (20)
