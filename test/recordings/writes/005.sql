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
INSERT INTO item VALUES (10,100,10,0,'n0'),(20,110,10,0,'n1'),(30,130,5,0,'n2'),(40,120,10,4,'n3'),(50,140,5,3,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET shelf = 12 WHERE shelf = 5;
#> plan item range idx_shelf (Using where; Using temporary)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 30)
#> + A item.idx_shelf X,REC_NOT_GAP (5, 50)
