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
INSERT INTO item VALUES (10,130,20,2,'n0'),(20,150,15,3,'n1'),(30,100,15,1,'n2'),(40,110,20,3,'n3'),(50,160,10,0,'n4'),(60,120,15,2,'n5'),(70,170,5,1,'n6'),(80,NULL,10,3,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf = 20 FOR SHARE;
#> plan item ref idx_shelf
#> row ["10","130","20","2","n0"]
#> row ["40","110","20","3","n3"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (40)
#> + A item.idx_shelf S,REC_NOT_GAP (20, 10)
#> + A item.idx_shelf S,REC_NOT_GAP (20, 40)
INSERT INTO item VALUES (60,149,0,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
