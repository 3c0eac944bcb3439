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
INSERT INTO item VALUES (10,150,20,1,'n0'),(20,100,5,2,'n1'),(30,NULL,5,1,'n2'),(40,120,20,1,'n3'),(50,140,15,2,'n4'),(60,160,10,2,'n5'),(70,130,15,1,'n6'),(80,110,NULL,1,'n7');

-- session A
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (9000,103,23,2,'new'),(9000,150,8,0,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.idx_shelf X (supremum pseudo-record)
#> + A item.uk_code X,GAP (110, 80)
DELETE FROM item WHERE code BETWEEN 100 AND 110;
#> plan item range uk_code (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.uk_code X (100, 20)
#> + A item.uk_code X (110, 80)
#> + A item.uk_code X (120, 40)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X (supremum pseudo-record)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.PRIMARY X,REC_NOT_GAP (40)
#> - A item.PRIMARY X,REC_NOT_GAP (80)
#> - A item.idx_shelf X (supremum pseudo-record)
#> - A item.uk_code X (100, 20)
#> - A item.uk_code X (110, 80)
#> - A item.uk_code X (120, 40)
#> - A item.uk_code X,GAP (110, 80)
