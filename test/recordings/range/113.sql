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
INSERT INTO item VALUES (10,110,10,4,'n0'),(20,120,10,0,'n1'),(30,100,NULL,0,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code <= 110 FOR SHARE;
#> plan item range uk_code (Using index condition)
#> row ["30","100",null,"0","n2"]
#> row ["10","110","10","4","n0"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.uk_code S,REC_NOT_GAP (100, 30)
#> + A item.uk_code S,REC_NOT_GAP (110, 10)
