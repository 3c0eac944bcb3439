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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,100,10,0,'n1'),(30,130,NULL,1,'n2'),(40,120,10,4,'n3'),(50,140,5,2,'n4');

-- session B
BEGIN;
SELECT * FROM item WHERE code = 100 FOR UPDATE;
#> plan item const uk_code
#> row ["20","100","10","0","n1"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (100, 20)
-- session A
BEGIN;
SELECT * FROM item WHERE code = 100 FOR UPDATE;
#> plan item const uk_code
#> waits
#> + A item IX
#> + A item.uk_code X,REC_NOT_GAP (100, 20) WAITING
-- session C
BEGIN;
SELECT * FROM item WHERE code = 100 FOR UPDATE;
#> plan item const uk_code
#> waits
#> + C item IX
#> + C item.uk_code X,REC_NOT_GAP (100, 20) WAITING
-- session B
INSERT INTO item VALUES (39,101,10,0,'new');
COMMIT;
#> A resumes: ok
#> row ["20","100","10","0","n1"]
#> - A item.uk_code X,REC_NOT_GAP (100, 20) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.uk_code X,REC_NOT_GAP (100, 20)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (100, 20)
