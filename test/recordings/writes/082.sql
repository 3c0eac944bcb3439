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
INSERT INTO item VALUES (10,100,30,0,'n0'),(20,130,20,3,'n1'),(30,210,NULL,2,'n2'),(40,190,15,3,'n3'),(50,NULL,20,3,'n4'),(60,NULL,20,4,'n5'),(70,140,10,1,'n6'),(80,160,25,3,'n7'),(90,170,5,4,'n8'),(100,180,20,2,'n9'),(110,NULL,5,0,'n10'),(120,200,10,3,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
UPDATE item SET code = 0 WHERE shelf = 25;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X,REC_NOT_GAP (25, 80)
SELECT * FROM item WHERE id = 9000 FOR SHARE;
#> plan (no matching row in const table)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (80)
#> - A item.idx_shelf X,REC_NOT_GAP (25, 80)
