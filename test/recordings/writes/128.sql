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
INSERT INTO item VALUES (10,120,10,0,'n0'),(20,130,10,2,'n1'),(30,140,5,4,'n2'),(40,100,5,1,'n3'),(50,110,5,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
REPLACE INTO item VALUES (40,98,10,2,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
DELETE FROM item WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (50)
