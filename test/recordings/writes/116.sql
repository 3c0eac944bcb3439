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
INSERT INTO item VALUES (10,190,15,3,'n0'),(20,210,30,2,'n1'),(30,100,15,0,'n2'),(40,180,15,2,'n3'),(50,110,NULL,4,'n4'),(60,130,5,0,'n5'),(70,150,15,4,'n6'),(80,160,25,0,'n7'),(90,140,25,0,'n8'),(100,200,15,3,'n9'),(110,120,NULL,0,'n10'),(120,170,30,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
DELETE FROM item WHERE code = 210;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (210, 20)
SELECT * FROM item WHERE id = 10 FOR SHARE;
#> plan item const PRIMARY
#> row ["10","190","15","3","n0"]
#> + A item.PRIMARY S,REC_NOT_GAP (10)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY S,REC_NOT_GAP (10)
#> - A item.PRIMARY X,REC_NOT_GAP (20)
#> - A item.uk_code X,REC_NOT_GAP (210, 20)
