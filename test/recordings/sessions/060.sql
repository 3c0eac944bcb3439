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
INSERT INTO item VALUES (10,100,NULL,4,'n0'),(20,110,10,3,'n1'),(30,120,10,3,'n2'),(40,130,5,0,'n3'),(50,140,5,2,'n4');

-- session B
BEGIN;
UPDATE item SET qty = qty + 1 WHERE shelf < 5;
#> plan item range idx_shelf (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
#> + B item.idx_shelf X (5, 40)
-- session A
BEGIN;
SELECT * FROM item WHERE code BETWEEN 120 AND 9000 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> waits
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40) WAITING
#> + A item.uk_code X (120, 30)
#> + A item.uk_code X (130, 40)
-- session B
DELETE FROM item WHERE code = 120;
#> plan item range uk_code (Using where)
#> deadlock
#> A resumes: ok
#> row ["30","120","10","3","n2"]
#> row ["40","130","5","0","n3"]
#> row ["50","140","5","2","n4"]
#> - A item.PRIMARY X,REC_NOT_GAP (40) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (40)
#> - B item.idx_shelf X (5, 40)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.uk_code X (140, 50)
#> + A item.uk_code X (supremum pseudo-record)
SELECT * FROM item WHERE shelf = 4 FOR SHARE;
#> plan item ref idx_shelf
