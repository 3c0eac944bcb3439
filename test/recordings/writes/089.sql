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
INSERT INTO item VALUES (10,150,20,3,'n0'),(20,120,15,1,'n1'),(30,130,5,3,'n2'),(40,170,5,3,'n3'),(50,110,5,3,'n4'),(60,100,10,1,'n5'),(70,140,5,1,'n6'),(80,160,15,1,'n7');

-- session A
BEGIN;
SAVEPOINT s;
REPLACE INTO item VALUES (80,138,15,3,'new');
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
SELECT * FROM item WHERE id = 40 FOR UPDATE;
#> plan item const PRIMARY
#> row ["40","170","5","3","n3"]
#> + A item.PRIMARY X,REC_NOT_GAP (40)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (80)
