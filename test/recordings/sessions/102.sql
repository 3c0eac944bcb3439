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
INSERT INTO item VALUES (10,100,5,1,'n0'),(20,120,5,1,'n1'),(30,NULL,10,3,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (19,121,5,4,'new'),(12,NULL,0,3,'new');
#> + A item IX
UPDATE item SET shelf = 4 WHERE id = 0;
#> plan item range PRIMARY (Using where)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id = 21 FOR UPDATE;
#> plan (no matching row in const table)
#> + B item IX
-- session A
ROLLBACK;
#> - A item IX
-- session B
INSERT INTO item VALUES (11,120,10,4,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + B item.PRIMARY X,REC_NOT_GAP (20)
#> + B item.uk_code X (120, 20)
UPDATE item SET qty = qty + 1 WHERE shelf = 5;
#> plan item range idx_shelf (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (10)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + B item.idx_shelf X,REC_NOT_GAP (5, 20)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
#> - B item.PRIMARY X,REC_NOT_GAP (20)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 10)
#> - B item.idx_shelf X,REC_NOT_GAP (5, 20)
#> - B item.uk_code X (120, 20)
