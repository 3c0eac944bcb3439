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
INSERT INTO item VALUES (10,120,15,0,'n0'),(20,150,15,1,'n1'),(30,160,5,0,'n2'),(40,170,5,2,'n3'),(50,140,5,2,'n4'),(60,110,5,3,'n5'),(70,130,15,3,'n6'),(80,100,5,2,'n7');

-- session A
BEGIN;
SAVEPOINT s;
INSERT IGNORE INTO item VALUES (20,141,5,2,'new');
#> + A item IX
#> + A item.PRIMARY S,REC_NOT_GAP (20)
SELECT * FROM item WHERE id = 9 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item.PRIMARY X,GAP (10)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (20)
#> - A item.PRIMARY X,GAP (10)
