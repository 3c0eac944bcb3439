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
INSERT INTO item VALUES (10,160,5,4,'n0'),(20,150,15,2,'n1'),(30,140,20,4,'n2'),(40,NULL,10,3,'n3'),(50,100,10,2,'n4'),(60,110,15,2,'n5'),(70,130,10,1,'n6'),(80,120,15,4,'n7');

-- session A
BEGIN;
SELECT id FROM item WHERE shelf = 10 FOR UPDATE;
#> plan item ref idx_shelf (Using index)
#> row ["40"]
#> row ["50"]
#> row ["70"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.idx_shelf X (10, 40)
#> + A item.idx_shelf X (10, 50)
#> + A item.idx_shelf X (10, 70)
#> + A item.idx_shelf X,GAP (15, 20)
