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
INSERT INTO item VALUES (10,150,10,3,'n0'),(20,NULL,5,3,'n1'),(30,130,20,1,'n2'),(40,NULL,5,3,'n3'),(50,110,10,4,'n4'),(60,160,15,4,'n5'),(70,120,20,4,'n6'),(80,170,20,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
INSERT IGNORE INTO item VALUES (10,150,20,3,'new');
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (10)
DELETE FROM item WHERE shelf = 23;
#> plan item range idx_shelf (Using where)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
