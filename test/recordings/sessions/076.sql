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
INSERT INTO item VALUES (10,160,15,1,'n0'),(20,150,10,4,'n1'),(30,110,10,1,'n2'),(40,120,20,0,'n3'),(50,170,20,4,'n4'),(60,NULL,20,2,'n5'),(70,100,15,0,'n6'),(80,NULL,10,1,'n7');

-- session C
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + C item IX
#> + C item.PRIMARY X,REC_NOT_GAP (50)
-- session A
BEGIN;
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50) WAITING
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 80;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (80)
-- session C
SELECT * FROM item WHERE id = 60 FOR SHARE;
#> plan item const PRIMARY
#> row ["60",null,"20","2","n5"]
#> + C item.PRIMARY S,REC_NOT_GAP (60)
-- session B
SELECT * FROM item WHERE id = 30 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["30","110","10","1","n2"]
#> + B item.PRIMARY S,REC_NOT_GAP (30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (80)
-- session C
ROLLBACK;
#> A resumes: ok
#> - A item.PRIMARY X,REC_NOT_GAP (50) WAITING
#> - C item IX
#> - C item.PRIMARY S,REC_NOT_GAP (60)
#> - C item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
