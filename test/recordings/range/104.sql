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
INSERT INTO item VALUES (10,NULL,10,2,'n0'),(20,120,5,3,'n1'),(30,140,5,3,'n2'),(40,NULL,5,4,'n3'),(50,100,5,2,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item FORCE INDEX (PRIMARY) WHERE id >= 40 FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> row ["40",null,"5","4","n3"]
#> row ["50","100","5","2","n4"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
