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
INSERT INTO item VALUES (10,100,10,3,'n0'),(20,NULL,10,3,'n1'),(30,110,5,0,'n2');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE shelf > 0 AND shelf <= 10 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> row ["30","110","5","0","n2"]
#> row ["10","100","10","3","n0"]
#> row ["20",null,"10","3","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 10)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 20)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 30)
INSERT IGNORE INTO item VALUES (23,112,10,2,'new');
