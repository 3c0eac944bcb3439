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
INSERT INTO item VALUES (10,100,5,3,'n0'),(20,110,5,0,'n1'),(30,120,5,2,'n2'),(40,130,5,2,'n3');

-- session A
BEGIN;
SELECT * FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY
#> row ["10","100","5","3","n0"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
-- session B
BEGIN;
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10) WAITING
-- session A
SELECT * FROM item WHERE id = 40 FOR SHARE;
#> plan item const PRIMARY
#> row ["40","130","5","2","n3"]
#> + A item.PRIMARY S,REC_NOT_GAP (40)
COMMIT;
#> B resumes: ok
#> - A item IS
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY S,REC_NOT_GAP (40)
#> - B item.PRIMARY X,REC_NOT_GAP (10) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (10)
