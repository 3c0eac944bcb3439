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
INSERT INTO item VALUES (10,100,5,2,'n0'),(20,120,5,4,'n1'),(30,110,5,2,'n2');

-- session A
BEGIN;
SAVEPOINT s;
INSERT IGNORE INTO item VALUES (9000,109,5,0,'new');
#> + A item IX
DELETE FROM item WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
