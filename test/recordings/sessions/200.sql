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
INSERT INTO item VALUES (10,130,5,2,'n0'),(20,NULL,10,1,'n1'),(30,140,5,0,'n2'),(40,100,5,1,'n3'),(50,110,5,3,'n4');

-- session B
BEGIN;
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
BEGIN;
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> row ["20",null,"10","1","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item.PRIMARY X,REC_NOT_GAP (40) WAITING
-- session B
UPDATE item SET qty = qty + 1 WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> A resumes: deadlock
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (40) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (20)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
