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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,120,10,2,'n1'),(30,100,10,0,'n2'),(40,170,20,2,'n3'),(50,110,20,2,'n4'),(60,160,10,2,'n5'),(70,150,5,0,'n6'),(80,130,20,2,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 10 FOR SHARE;
#> plan item ref idx_shelf
#> row ["20","120","10","2","n1"]
#> row ["30","100","10","0","n2"]
#> row ["60","160","10","2","n5"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (60)
#> + A item.idx_shelf S (10, 20)
#> + A item.idx_shelf S (10, 30)
#> + A item.idx_shelf S (10, 60)
#> + A item.idx_shelf S,GAP (20, 40)
