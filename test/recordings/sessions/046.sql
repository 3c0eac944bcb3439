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
INSERT INTO item VALUES (10,140,5,4,'n0'),(20,110,10,4,'n1'),(30,130,10,2,'n2'),(40,120,NULL,0,'n3'),(50,100,10,1,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code >= 130 FOR UPDATE;
#> plan item range uk_code (Using index condition)
#> row ["30","130","10","2","n2"]
#> row ["10","140","5","4","n0"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.uk_code X,REC_NOT_GAP (130, 30)
#> + B item.uk_code X,REC_NOT_GAP (140, 10)
SELECT * FROM item WHERE code = 110 FOR UPDATE;
#> plan item const uk_code
#> row ["20","110","10","4","n1"]
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (110, 20)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id <= 20 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> waits
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10) WAITING
-- session B
COMMIT;
#> A resumes: ok
#> row ["10","140","5","4","n0"]
#> row ["20","110","10","4","n1"]
#> - A item.PRIMARY S,REC_NOT_GAP (10) WAITING
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.uk_code X,REC_NOT_GAP (110, 20)
#> - B item.uk_code X,REC_NOT_GAP (130, 30)
#> - B item.uk_code X,REC_NOT_GAP (140, 10)
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
-- session A
DELETE FROM item WHERE code = 140;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.uk_code X,REC_NOT_GAP (140, 10)
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.uk_code X,REC_NOT_GAP (140, 10)
