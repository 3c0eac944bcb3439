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
INSERT INTO item VALUES (10,100,5,1,'n0'),(20,110,NULL,3,'n1'),(30,120,10,4,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE code <> 101 LOCK IN SHARE MODE;
#> plan item range uk_code (Using index condition)
#> row ["10","100","5","1","n0"]
#> row ["20","110",null,"3","n1"]
#> row ["30","120","10","4","n2"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
#> + A item.PRIMARY S,REC_NOT_GAP (30)
#> + A item.uk_code S (100, 10)
#> + A item.uk_code S (110, 20)
#> + A item.uk_code S (120, 30)
#> + A item.uk_code S (supremum pseudo-record)
