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
INSERT INTO item VALUES (10,110,15,1,'n0'),(20,130,20,4,'n1'),(30,120,15,3,'n2'),(40,100,10,0,'n3'),(50,160,20,2,'n4'),(60,170,15,0,'n5'),(70,140,5,3,'n6'),(80,150,15,3,'n7');

-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (10)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 80;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 110;
#> plan item range uk_code (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + B item.uk_code X,REC_NOT_GAP (110, 10)
-- session C
SELECT * FROM item WHERE id = 40 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["40","100","10","0","n3"]
#> + C item.PRIMARY S,REC_NOT_GAP (40)
-- session A
SELECT * FROM item WHERE code = 120 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["30","120","15","3","n2"]
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.uk_code S,REC_NOT_GAP (120, 30)
-- session C
COMMIT;
#> B resumes: ok
#> - B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> - C item IX
#> - C item.PRIMARY S,REC_NOT_GAP (40)
#> - C item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (80)
#> - A item.uk_code S,REC_NOT_GAP (120, 30)
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.uk_code X,REC_NOT_GAP (110, 10)
