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
INSERT INTO item VALUES (10,120,15,3,'n0'),(20,170,10,2,'n1'),(30,160,20,3,'n2'),(40,130,20,0,'n3'),(50,150,10,1,'n4'),(60,100,5,4,'n5'),(70,180,30,4,'n6'),(80,210,20,0,'n7'),(90,140,10,4,'n8'),(100,190,5,3,'n9'),(110,200,20,4,'n10'),(120,110,10,1,'n11');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf >= 20 ORDER BY shelf LIMIT 3 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["30","160","20","3","n2"]
#> row ["40","130","20","0","n3"]
#> row ["80","210","20","0","n7"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (20, 30)
#> + A item.idx_shelf X (20, 40)
#> + A item.idx_shelf X (20, 80)
