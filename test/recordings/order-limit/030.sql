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
INSERT INTO item VALUES (10,140,NULL,1,'n0'),(20,120,10,1,'n1'),(30,180,5,2,'n2'),(40,200,30,2,'n3'),(50,NULL,20,3,'n4'),(60,170,10,3,'n5'),(70,100,20,4,'n6'),(80,160,20,4,'n7'),(90,130,15,4,'n8'),(100,190,10,0,'n9'),(110,150,20,1,'n10'),(120,210,10,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf = 10 ORDER BY id DESC LOCK IN SHARE MODE;
#> plan item ref idx_shelf (Backward index scan)
#> row ["120","210","10","0","n11"]
#> row ["100","190","10","0","n9"]
#> row ["60","170","10","3","n5"]
#> row ["20","120","10","1","n1"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (100)
#> + A item.PRIMARY S,REC_NOT_GAP (120)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (60)
#> + A item.idx_shelf S,REC_NOT_GAP (10, 100)
#> + A item.idx_shelf S,REC_NOT_GAP (10, 120)
#> + A item.idx_shelf S,REC_NOT_GAP (10, 20)
#> + A item.idx_shelf S,REC_NOT_GAP (10, 60)
#> + A item.idx_shelf S,REC_NOT_GAP (5, 30)
