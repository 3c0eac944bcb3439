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
INSERT INTO item VALUES (10,110,5,4,'n0'),(20,100,10,0,'n1'),(30,130,10,2,'n2'),(40,120,5,4,'n3'),(50,140,10,4,'n4');

-- session B
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
-- session A
BEGIN;
SELECT * FROM item WHERE code = 130 FOR UPDATE;
#> plan item const uk_code
#> row ["30","130","10","2","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X,REC_NOT_GAP (130, 30)
-- session B
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item.PRIMARY X,REC_NOT_GAP (30) WAITING
-- session A
SELECT * FROM item WHERE id = 50 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["50","140","10","4","n4"]
#> + A item.PRIMARY S,REC_NOT_GAP (50)
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.uk_code X,REC_NOT_GAP (130, 30)
#> - B item.PRIMARY X,REC_NOT_GAP (30) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (30)
