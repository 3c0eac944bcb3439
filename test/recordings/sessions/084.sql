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
INSERT INTO item VALUES (10,120,10,1,'n0'),(20,110,10,1,'n1'),(30,100,5,3,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","100","5","3","n2"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> row ["20","110","10","1","n1"]
#> + B item.PRIMARY X,REC_NOT_GAP (20)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10","120","10","1","n0"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
SELECT * FROM item WHERE id = 20 FOR UPDATE;
#> plan item const PRIMARY
#> row ["20","110","10","1","n1"]
#> + A item.PRIMARY X,REC_NOT_GAP (20)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
