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
INSERT INTO item VALUES (10,100,5,3,'n0'),(20,130,10,1,'n1'),(30,110,10,4,'n2'),(40,120,10,2,'n3');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 0;
#> plan item range uk_code (Using where)
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id BETWEEN 10 AND 39 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["10","100","5","3","n0"]
#> row ["20","130","10","1","n1"]
#> row ["30","110","10","4","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
-- session B
DELETE FROM item WHERE id <= 11;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session A
SELECT * FROM item WHERE code BETWEEN 120 AND 133 FOR SHARE;
#> plan item range uk_code (Using index condition)
#> row ["40","120","10","2","n3"]
#> row ["20","130","10","1","n1"]
#> + A item.PRIMARY S,REC_NOT_GAP (40)
#> + A item.uk_code S,REC_NOT_GAP (120, 40)
#> + A item.uk_code S,REC_NOT_GAP (130, 20)
