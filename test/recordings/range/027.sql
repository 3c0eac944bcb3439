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
INSERT INTO item VALUES (10,150,10,0,'n0'),(20,110,15,3,'n1'),(30,140,20,1,'n2'),(40,130,10,1,'n3'),(50,120,15,2,'n4'),(60,160,10,4,'n5'),(70,170,5,3,'n6'),(80,100,5,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf <= 5 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["70","170","5","3","n6"]
#> row ["80","100","5","2","n7"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X (10, 10)
#> + A item.idx_shelf X (5, 70)
#> + A item.idx_shelf X (5, 80)
