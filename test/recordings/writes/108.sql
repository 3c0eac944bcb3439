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
INSERT INTO item VALUES (10,130,15,1,'n0'),(20,120,20,0,'n1'),(30,150,5,4,'n2'),(40,170,NULL,0,'n3'),(50,110,20,3,'n4'),(60,140,5,3,'n5'),(70,160,NULL,4,'n6'),(80,100,15,1,'n7');

-- session A
BEGIN;
INSERT INTO item VALUES (40,150,5,3,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
SELECT * FROM item WHERE shelf = 15 LOCK IN SHARE MODE;
#> plan item ref idx_shelf
#> row ["10","130","15","1","n0"]
#> row ["80","100","15","1","n7"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (80)
#> + A item.idx_shelf S (15, 10)
#> + A item.idx_shelf S (15, 80)
#> + A item.idx_shelf S,GAP (20, 20)
