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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,120,5,0,'n1'),(30,100,5,4,'n2'),(40,130,NULL,3,'n3'),(50,110,10,4,'n4');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (29,102,8,4,'new');
#> + B item IX
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (120, 20)
-- session B
INSERT INTO item VALUES (18,9000,6,0,'new'),(41,103,0,4,'new');
COMMIT;
#> - B item IX
-- session A
SELECT * FROM item WHERE shelf = 5 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> row ["10","140","5","0","n0"]
#> row ["30","100","5","4","n2"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 20)
