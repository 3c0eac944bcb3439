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
INSERT INTO item VALUES (10,120,5,3,'n0'),(20,110,10,0,'n1'),(30,100,NULL,3,'n2');

-- session A
BEGIN;
SELECT * FROM item WHERE shelf IN (10, 9000, 5, 10) FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["10","120","5","3","n0"]
#> row ["20","110","10","0","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.idx_shelf X (10, 20)
#> + A item.idx_shelf X (5, 10)
#> + A item.idx_shelf X (supremum pseudo-record)
#> + A item.idx_shelf X,GAP (10, 20)
