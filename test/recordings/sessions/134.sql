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
INSERT INTO item VALUES (10,NULL,5,0,'n0'),(20,100,5,0,'n1'),(30,110,5,1,'n2'),(40,120,NULL,3,'n3'),(50,140,5,3,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE code = 110;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X,REC_NOT_GAP (110, 30)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE code = 120 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["40","120",null,"3","n3"]
#> + B item IS
#> + B item.PRIMARY S,REC_NOT_GAP (40)
#> + B item.uk_code S,REC_NOT_GAP (120, 40)
-- session A
SELECT * FROM item WHERE code = 140 LOCK IN SHARE MODE;
#> plan item const uk_code
#> row ["50","140","5","3","n4"]
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.uk_code S,REC_NOT_GAP (140, 50)
COMMIT;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.uk_code S,REC_NOT_GAP (140, 50)
#> - A item.uk_code X,REC_NOT_GAP (110, 30)
-- session B
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
ROLLBACK;
#> - B item IS
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (40)
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.uk_code S,REC_NOT_GAP (120, 40)
