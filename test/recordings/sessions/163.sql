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
INSERT INTO item VALUES (10,110,10,0,'n0'),(20,100,5,4,'n1'),(30,120,5,1,'n2');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (13,120,5,4,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.uk_code X (120, 30)
SELECT * FROM item WHERE id = 8 FOR SHARE;
#> plan (no matching row in const table)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.uk_code X (120, 30)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id <= 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
SELECT * FROM item WHERE id = 20 FOR SHARE;
#> plan item const PRIMARY
