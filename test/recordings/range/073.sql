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
INSERT INTO item VALUES (10,130,5,4,'n0'),(20,100,10,4,'n1'),(30,110,10,4,'n2'),(40,120,10,0,'n3'),(50,140,5,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id <= 20 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["10","130","5","4","n0"]
#> row ["20","100","10","4","n1"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (20)
