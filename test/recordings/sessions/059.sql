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
INSERT INTO item VALUES (10,100,5,0,'n0'),(20,110,10,1,'n1'),(30,120,10,3,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
INSERT INTO item VALUES (10,0,10,2,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE id = 9 FOR UPDATE;
#> plan (no matching row in const table)
#> + B item IX
#> + B item.PRIMARY X,GAP (10)
INSERT INTO item VALUES (0,NULL,10,4,'new');
#> + B item.PRIMARY X,GAP (0)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,GAP (0)
#> - B item.PRIMARY X,GAP (10)
-- session A
DELETE FROM item WHERE id >= 0 AND id < 9;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (0)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (0)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
