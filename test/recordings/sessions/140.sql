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
INSERT INTO item VALUES (10,170,15,0,'n0'),(20,160,10,2,'n1'),(30,NULL,20,4,'n2'),(40,120,5,0,'n3'),(50,150,5,2,'n4'),(60,130,10,1,'n5'),(70,140,10,1,'n6'),(80,110,15,1,'n7');

-- session B
BEGIN;
SELECT * FROM item WHERE code = 150 FOR SHARE;
#> plan item const uk_code
#> row ["50","150","5","2","n4"]
#> + B item IS
#> + B item.PRIMARY S,REC_NOT_GAP (50)
#> + B item.uk_code S,REC_NOT_GAP (150, 50)
UPDATE item SET qty = qty + 1 WHERE code = 130;
#> plan item range uk_code (Using where)
#> + B item IX
#> + B item.PRIMARY X,REC_NOT_GAP (60)
#> + B item.uk_code X,REC_NOT_GAP (130, 60)
COMMIT;
#> - B item IS
#> - B item IX
#> - B item.PRIMARY S,REC_NOT_GAP (50)
#> - B item.PRIMARY X,REC_NOT_GAP (60)
#> - B item.uk_code S,REC_NOT_GAP (150, 50)
#> - B item.uk_code X,REC_NOT_GAP (130, 60)
-- session A
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 70;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (70)
SELECT * FROM item WHERE id = 30 FOR UPDATE;
#> plan item const PRIMARY
#> row ["30",null,"20","4","n2"]
#> + A item.PRIMARY X,REC_NOT_GAP (30)
COMMIT;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (70)
