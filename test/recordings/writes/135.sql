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
INSERT INTO item VALUES (10,140,5,1,'n0'),(20,100,15,3,'n1'),(30,120,5,3,'n2'),(40,170,5,1,'n3'),(50,130,15,4,'n4'),(60,160,15,4,'n5'),(70,110,20,1,'n6'),(80,150,20,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
INSERT IGNORE INTO item VALUES (59,9000,0,0,'new');
#> + A item IX
UPDATE item SET qty = qty + 1 WHERE id > 61;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (70)
#> - A item.PRIMARY X,REC_NOT_GAP (80)
