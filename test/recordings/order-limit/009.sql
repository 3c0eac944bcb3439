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
INSERT INTO item VALUES (10,130,5,0,'n0'),(20,170,10,3,'n1'),(30,120,20,4,'n2'),(40,110,15,0,'n3'),(50,140,15,1,'n4'),(60,150,15,3,'n5'),(70,160,10,0,'n6'),(80,100,5,3,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf < 10 LIMIT 3 LOCK IN SHARE MODE;
#> plan item range idx_shelf (Using index condition)
#> row ["10","130","5","0","n0"]
#> row ["80","100","5","3","n7"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (80)
#> + A item.idx_shelf S (10, 20)
#> + A item.idx_shelf S (5, 10)
#> + A item.idx_shelf S (5, 80)
