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
INSERT INTO item VALUES (10,140,5,2,'n0'),(20,110,10,2,'n1'),(30,130,NULL,2,'n2'),(40,100,10,0,'n3'),(50,NULL,5,1,'n4');

-- session B
BEGIN;
DELETE FROM item WHERE code = 130;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.uk_code X,REC_NOT_GAP (130, 30)
SELECT * FROM item WHERE id = 50 FOR SHARE;
#> plan item const PRIMARY
#> row ["50",null,"5","1","n4"]
#> + B item.PRIMARY S,REC_NOT_GAP (50)
-- session A
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (40)
SELECT * FROM item WHERE id = 50 FOR SHARE;
#> plan item const PRIMARY
#> row ["50",null,"5","1","n4"]
#> + C item.PRIMARY S,REC_NOT_GAP (50)
COMMIT;
#> - C item IX
#> - C item.PRIMARY S,REC_NOT_GAP (50)
#> - C item.PRIMARY X,REC_NOT_GAP (40)
-- session B
COMMIT;
#> A resumes: ok
#> - A item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (50)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.uk_code X,REC_NOT_GAP (130, 30)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
