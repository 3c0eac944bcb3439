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
INSERT INTO item VALUES (10,130,5,3,'n0'),(20,140,10,2,'n1'),(30,100,10,2,'n2'),(40,120,5,1,'n3'),(50,110,5,0,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE (shelf = 12 OR shelf > 4) FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["10","130","5","3","n0"]
#> row ["40","120","5","1","n3"]
#> row ["50","110","5","0","n4"]
#> row ["20","140","10","2","n1"]
#> row ["30","100","10","2","n2"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 40)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 50)
