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
INSERT INTO item VALUES (10,NULL,5,0,'n0'),(20,110,5,1,'n1'),(30,130,5,1,'n2'),(40,120,5,2,'n3'),(50,100,5,3,'n4');

-- session C
INSERT INTO item VALUES (19,NULL,5,7,'new');
-- session B
BEGIN;
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (40)
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (40)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["50","100","5","3","n4"]
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
SELECT id, qty FROM item;
#> plan item ALL
#> row ["10","0"]
#> row ["19","7"]
#> row ["20","1"]
#> row ["50","3"]
SELECT * FROM item WHERE id >= 49;
#> plan item range PRIMARY (Using where)
#> row ["50","100","5","3","n4"]
COMMIT;
#> - A item IX
SELECT * FROM item WHERE id >= 30;
#> plan item range PRIMARY (Using where)
#> row ["50","100","5","3","n4"]
