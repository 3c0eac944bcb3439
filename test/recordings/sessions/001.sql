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
INSERT INTO item VALUES (10,100,5,4,'n0'),(20,120,5,2,'n1'),(30,110,NULL,2,'n2'),(40,140,10,0,'n3'),(50,130,10,1,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 130 FOR UPDATE;
#> plan item const uk_code
#> row ["50","130","10","1","n4"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.uk_code X,REC_NOT_GAP (130, 50)
-- session B
BEGIN;
SELECT * FROM item WHERE id = 40 FOR UPDATE;
#> plan item const PRIMARY
#> row ["40","140","10","0","n3"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
UPDATE item SET qty = qty + 1 WHERE code = 140;
#> plan item range uk_code (Using where)
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (40) WAITING
#> + A item.uk_code X,REC_NOT_GAP (140, 40)
