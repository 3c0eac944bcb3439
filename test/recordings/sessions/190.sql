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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,110,5,3,'n1'),(30,130,5,2,'n2'),(40,100,10,2,'n3'),(50,NULL,10,0,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (30)
INSERT INTO item VALUES (29,119,10,0,'new');
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 9;
#> plan item range PRIMARY (Using where)
#> + A item IX
-- session B
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
-- session A
INSERT INTO item VALUES (10,122,0,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item.PRIMARY X,REC_NOT_GAP (10)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
