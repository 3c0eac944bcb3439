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
INSERT INTO item VALUES (10,110,10,2,'n0'),(20,100,5,1,'n1'),(30,130,10,0,'n2'),(40,120,10,0,'n3'),(50,140,10,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (13,142,9,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
SELECT * FROM item WHERE id = 50 FOR UPDATE;
#> plan item const PRIMARY
#> row ["50","140","10","2","n4"]
#> + A item.PRIMARY X,REC_NOT_GAP (50)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
#> - A item.PRIMARY X,REC_NOT_GAP (50)
