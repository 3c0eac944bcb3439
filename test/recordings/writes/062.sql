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
INSERT INTO item VALUES (10,130,NULL,4,'n0'),(20,100,5,3,'n1'),(30,120,25,1,'n2'),(40,160,15,2,'n3'),(50,150,25,0,'n4'),(60,NULL,10,2,'n5'),(70,190,5,4,'n6'),(80,140,30,0,'n7'),(90,180,25,1,'n8'),(100,210,20,3,'n9'),(110,200,5,3,'n10'),(120,110,5,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SAVEPOINT s;
UPDATE item SET code = 129 WHERE code = 120;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X,REC_NOT_GAP (120, 30)
SELECT * FROM item WHERE shelf = 3 FOR UPDATE;
#> plan item ref idx_shelf
#> + A item.idx_shelf X,GAP (5, 20)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.idx_shelf X,GAP (5, 20)
#> - A item.uk_code X,REC_NOT_GAP (120, 30)
