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
INSERT INTO item VALUES (10,130,15,1,'n0'),(20,160,10,1,'n1'),(30,150,5,0,'n2'),(40,110,15,0,'n3'),(50,140,15,2,'n4'),(60,NULL,5,1,'n5'),(70,100,15,2,'n6'),(80,170,15,0,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf = 15 FOR SHARE;
#> plan item ref idx_shelf
#> row ["10","130","15","1","n0"]
#> row ["40","110","15","0","n3"]
#> row ["50","140","15","2","n4"]
#> row ["70","100","15","2","n6"]
#> row ["80","170","15","0","n7"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (40)
#> + A item.PRIMARY S,REC_NOT_GAP (50)
#> + A item.PRIMARY S,REC_NOT_GAP (70)
#> + A item.PRIMARY S,REC_NOT_GAP (80)
#> + A item.idx_shelf S (15, 10)
#> + A item.idx_shelf S (15, 40)
#> + A item.idx_shelf S (15, 50)
#> + A item.idx_shelf S (15, 70)
#> + A item.idx_shelf S (15, 80)
#> + A item.idx_shelf S (supremum pseudo-record)
