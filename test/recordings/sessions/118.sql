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
INSERT INTO item VALUES (10,120,5,2,'n0'),(20,100,NULL,3,'n1'),(30,110,5,2,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10","120","5","2","n0"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","110","5","2","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> row ["20","100",null,"3","n1"]
#> + A item.PRIMARY X,REC_NOT_GAP (20)
-- session B
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (30) WAITING
