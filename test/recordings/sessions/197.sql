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
INSERT INTO item VALUES (10,140,10,1,'n0'),(20,130,5,4,'n1'),(30,100,5,1,'n2'),(40,110,5,4,'n3'),(50,120,10,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SELECT * FROM item WHERE code = 120 FOR UPDATE;
#> plan item const uk_code
#> row ["50","120","10","2","n4"]
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.uk_code X,REC_NOT_GAP (120, 50)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.uk_code X,REC_NOT_GAP (120, 50)
-- session B
SELECT * FROM item WHERE id = 50 LOCK IN SHARE MODE;
#> plan item const PRIMARY
#> row ["50","120","10","2","n4"]
#> + B item.PRIMARY S,REC_NOT_GAP (50)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (50)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
