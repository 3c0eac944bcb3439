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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,110,5,0,'n1'),(30,100,10,1,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE id = 10 FOR UPDATE;
#> plan item const PRIMARY
#> row ["10","120","5","0","n0"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
SELECT * FROM item WHERE id = 20 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["20","110","5","0","n1"]
#> + A item.PRIMARY S,REC_NOT_GAP (20)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30","100","10","1","n2"]
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
-- session B
SELECT * FROM item WHERE id = 20 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["20","110","5","0","n1"]
#> + B item.PRIMARY S,REC_NOT_GAP (20)
COMMIT;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (30)
