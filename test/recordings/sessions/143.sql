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
INSERT INTO item VALUES (10,140,10,2,'n0'),(20,110,15,1,'n1'),(30,170,15,0,'n2'),(40,130,NULL,4,'n3'),(50,100,5,2,'n4'),(60,120,10,3,'n5'),(70,150,10,3,'n6'),(80,160,10,4,'n7');

-- session B
BEGIN;
DELETE FROM item WHERE code = 160;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (80)
#> + B item.uk_code X,REC_NOT_GAP (160, 80)
INSERT INTO item VALUES (41,161,10,0,'new');
ROLLBACK;
#> - B item IX
#> - B item.PRIMARY X,REC_NOT_GAP (80)
#> - B item.uk_code X,REC_NOT_GAP (160, 80)
-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR SHARE;
#> plan item ref idx_shelf
#> row ["10","140","10","2","n0"]
#> row ["60","120","10","3","n5"]
#> row ["70","150","10","3","n6"]
#> row ["80","160","10","4","n7"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (60)
#> + A item.PRIMARY S,REC_NOT_GAP (70)
#> + A item.PRIMARY S,REC_NOT_GAP (80)
#> + A item.idx_shelf S (10, 10)
#> + A item.idx_shelf S (10, 60)
#> + A item.idx_shelf S (10, 70)
#> + A item.idx_shelf S (10, 80)
#> + A item.idx_shelf S,GAP (15, 20)
INSERT INTO item VALUES (49,161,10,0,'new');
#> + A item IX
#> + A item.idx_shelf S,GAP (10, 49)
COMMIT;
#> - A item IS
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY S,REC_NOT_GAP (60)
#> - A item.PRIMARY S,REC_NOT_GAP (70)
#> - A item.PRIMARY S,REC_NOT_GAP (80)
#> - A item.idx_shelf S (10, 10)
#> - A item.idx_shelf S (10, 60)
#> - A item.idx_shelf S (10, 70)
#> - A item.idx_shelf S (10, 80)
#> - A item.idx_shelf S,GAP (10, 49)
#> - A item.idx_shelf S,GAP (15, 20)
