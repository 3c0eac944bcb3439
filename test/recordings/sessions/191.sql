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
INSERT INTO item VALUES (10,150,20,2,'n0'),(20,110,NULL,3,'n1'),(30,160,10,3,'n2'),(40,130,20,2,'n3'),(50,100,20,0,'n4'),(60,120,10,0,'n5'),(70,140,10,2,'n6'),(80,170,10,0,'n7');

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (48,9000,0,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + B item IX
DELETE FROM item WHERE shelf <= 10;
#> plan item range idx_shelf (Using where)
#> + B item.PRIMARY X,REC_NOT_GAP (30)
#> + B item.PRIMARY X,REC_NOT_GAP (48)
#> + B item.PRIMARY X,REC_NOT_GAP (60)
#> + B item.PRIMARY X,REC_NOT_GAP (70)
#> + B item.PRIMARY X,REC_NOT_GAP (80)
#> + B item.idx_shelf X,REC_NOT_GAP (0, 48)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 60)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 70)
#> + B item.idx_shelf X,REC_NOT_GAP (10, 80)
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (30)
#> - B item.PRIMARY X,REC_NOT_GAP (48)
#> - B item.PRIMARY X,REC_NOT_GAP (60)
#> - B item.PRIMARY X,REC_NOT_GAP (70)
#> - B item.PRIMARY X,REC_NOT_GAP (80)
#> - B item.idx_shelf X,REC_NOT_GAP (0, 48)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 30)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 60)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 70)
#> - B item.idx_shelf X,REC_NOT_GAP (10, 80)
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET shelf = 21 WHERE code = 130;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.uk_code X,REC_NOT_GAP (130, 40)
INSERT IGNORE INTO item VALUES (50,101,10,3,'new');
#> + A item.PRIMARY S,REC_NOT_GAP (50)
SELECT * FROM item WHERE shelf = 20 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["10","150","20","2","n0"]
#> row ["50","100","20","0","n4"]
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 40)
#> + A item.idx_shelf X,REC_NOT_GAP (20, 50)
ROLLBACK;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.idx_shelf X,REC_NOT_GAP (20, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (20, 40)
#> - A item.idx_shelf X,REC_NOT_GAP (20, 50)
#> - A item.uk_code X,REC_NOT_GAP (130, 40)
