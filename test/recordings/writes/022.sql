#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,130,5,1,'n0'),(20,150,10,2,'n1'),(30,160,20,1,'n2'),(40,120,10,1,'n3'),(50,100,10,3,'n4'),(60,NULL,5,2,'n5'),(70,110,15,4,'n6'),(80,170,5,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
INSERT INTO item (code, shelf) VALUES (160,10) ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X (160, 30)
SELECT * FROM item WHERE shelf = 5 FOR UPDATE;
#> plan item ref idx_shelf
#> row ["10","130","5","1","n0"]
#> row ["60",null,"5","2","n5"]
#> row ["80","170","5","2","n7"]
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 60)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 80)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (30)
#> - A item.PRIMARY X,REC_NOT_GAP (60)
#> - A item.PRIMARY X,REC_NOT_GAP (80)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 60)
#> - A item.idx_shelf X,REC_NOT_GAP (5, 80)
#> - A item.uk_code X (160, 30)
