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
INSERT INTO item VALUES (10,110,5,4,'n0'),(20,140,10,0,'n1'),(30,130,5,2,'n2'),(40,120,5,3,'n3'),(50,100,10,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE code > 110 AND code <= 9000 LOCK IN SHARE MODE;
#> plan item range uk_code (Using index condition)
#> row ["40","120","5","3","n3"]
#> row ["30","130","5","2","n2"]
#> row ["20","140","10","0","n1"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.PRIMARY S,REC_NOT_GAP (40)
#> + A item.uk_code S,REC_NOT_GAP (120, 40)
#> + A item.uk_code S,REC_NOT_GAP (130, 30)
#> + A item.uk_code S,REC_NOT_GAP (140, 20)
