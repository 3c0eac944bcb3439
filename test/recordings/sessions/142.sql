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
INSERT INTO item VALUES (10,110,5,1,'n0'),(20,100,5,1,'n1'),(30,120,10,3,'n2'),(40,130,5,1,'n3'),(50,140,10,3,'n4');

-- session A
BEGIN;
SELECT * FROM item WHERE id = 50 FOR SHARE;
#> plan item const PRIMARY
#> row ["50","140","10","3","n4"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (50)
-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50) WAITING
-- session A
UPDATE item SET qty = qty + 1 WHERE code = 130;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X,REC_NOT_GAP (130, 40)
COMMIT;
#> B resumes: ok
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.uk_code X,REC_NOT_GAP (130, 40)
#> - B item.PRIMARY X,REC_NOT_GAP (50) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (50)
