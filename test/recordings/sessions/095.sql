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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,120,5,3,'n1'),(30,100,5,2,'n2'),(40,140,10,0,'n3'),(50,130,10,2,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (10)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (32,139,10,2,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
SELECT * FROM item WHERE shelf > 13 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
-- session B
INSERT INTO item VALUES (13,113,5,4,'new'),(12,98,10,3,'new');
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (10)
