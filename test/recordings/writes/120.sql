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
INSERT INTO item VALUES (10,100,5,3,'n0'),(20,140,10,4,'n1'),(30,130,10,3,'n2'),(40,120,5,3,'n3'),(50,110,5,0,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code <= 102 FOR SHARE;
#> plan item range uk_code (Using index condition)
#> row ["10","100","5","3","n0"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.uk_code S,REC_NOT_GAP (100, 10)
INSERT INTO item VALUES (8,NULL,5,0,'new'),(12,98,5,2,'new');
#> + A item IX
