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
INSERT INTO item VALUES (10,160,NULL,1,'n0'),(20,NULL,20,0,'n1'),(30,170,20,4,'n2'),(40,100,20,0,'n3'),(50,150,20,0,'n4'),(60,NULL,5,4,'n5'),(70,130,5,3,'n6'),(80,140,20,4,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE id = 60 FOR SHARE;
#> plan item const PRIMARY
#> row ["60",null,"5","4","n5"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (60)
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 80;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (80)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (80)
-- session A
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
