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
INSERT INTO item VALUES (10,110,15,3,'n0'),(20,130,5,3,'n1'),(30,200,NULL,3,'n2'),(40,100,25,2,'n3'),(50,180,10,3,'n4'),(60,170,15,0,'n5'),(70,190,25,4,'n6'),(80,150,20,4,'n7'),(90,140,20,1,'n8'),(100,120,30,4,'n9'),(110,160,25,0,'n10'),(120,NULL,30,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (62,190,30,3,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (70)
#> + A item.uk_code X (190, 70)
SELECT * FROM item WHERE id = 50 FOR UPDATE;
#> plan item const PRIMARY
#> row ["50","180","10","3","n4"]
#> + A item.PRIMARY X,REC_NOT_GAP (50)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (50)
#> - A item.PRIMARY X,REC_NOT_GAP (70)
#> - A item.uk_code X (190, 70)
