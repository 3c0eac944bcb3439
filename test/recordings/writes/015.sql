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
INSERT INTO item VALUES (10,170,10,3,'n0'),(20,190,20,1,'n1'),(30,110,30,2,'n2'),(40,200,5,1,'n3'),(50,NULL,20,2,'n4'),(60,140,20,0,'n5'),(70,NULL,25,1,'n6'),(80,NULL,5,4,'n7'),(90,100,5,3,'n8'),(100,160,30,2,'n9'),(110,150,5,4,'n10'),(120,210,30,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SAVEPOINT s;
UPDATE item SET shelf = 27 WHERE id = 120;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (120)
DELETE FROM item WHERE id = 58;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,GAP (60)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,GAP (60)
#> - A item.PRIMARY X,REC_NOT_GAP (120)
