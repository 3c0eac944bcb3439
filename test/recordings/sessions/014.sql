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
INSERT INTO item VALUES (10,130,5,4,'n0'),(20,110,10,3,'n1'),(30,NULL,5,2,'n2'),(40,140,5,1,'n3'),(50,100,5,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 0 FOR UPDATE NOWAIT;
#> plan item range PRIMARY (Using where)
#> row ["10","130","5","4","n0"]
#> row ["20","110","10","3","n1"]
#> row ["30",null,"5","2","n2"]
#> row ["40","140","5","1","n3"]
#> row ["50","100","5","4","n4"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (39,100,5,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> waits
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (50) WAITING
#> + B item.uk_code X (100, 50)
-- session A
INSERT INTO item VALUES (40,110,7,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
SELECT * FROM item WHERE id = 9000 FOR UPDATE;
#> plan (no matching row in const table)
COMMIT;
#> B resumes: ok
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - B item.PRIMARY X,REC_NOT_GAP (50) WAITING
#> + B item.PRIMARY X,REC_NOT_GAP (50)
