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
INSERT INTO item VALUES (10,120,5,1,'n0'),(20,110,10,0,'n1'),(30,100,5,0,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item VALUES (11,100,10,4,'new');
#> error 1062
#> + B item IX
#> + B item.PRIMARY X,GAP (20)
#> + B item.uk_code S (100, 30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item VALUES (30,NULL,0,4,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (30)
-- session B
UPDATE item SET qty = qty + 1 WHERE code = 110;
#> plan item range uk_code (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X,REC_NOT_GAP (110, 20)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,GAP (20)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.uk_code S (100, 30)
#> - B item.uk_code X,REC_NOT_GAP (110, 20)
-- session A
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X (5, 10)
#> + A item.idx_shelf X (5, 30)
#> + A item.idx_shelf X,GAP (10, 20)
