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
INSERT INTO item VALUES (10,140,10,0,'n0'),(20,130,10,3,'n1'),(30,100,5,0,'n2'),(40,110,5,3,'n3'),(50,120,10,0,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE id IN (20, 10) FOR SHARE;
#> plan item range PRIMARY (Using where)
#> row ["10","140","10","0","n0"]
#> row ["20","130","10","3","n1"]
#> + A item IS
#> + A item.PRIMARY S,REC_NOT_GAP (10)
#> + A item.PRIMARY S,REC_NOT_GAP (20)
