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
INSERT INTO item VALUES (10,110,5,4,'n0'),(20,130,10,4,'n1'),(30,100,10,2,'n2'),(40,NULL,10,2,'n3'),(50,120,10,1,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id = 50;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
REPLACE INTO item VALUES (11,100,10,4,'new');
#> + A item.PRIMARY X,REC_NOT_GAP (30)
#> + A item.uk_code X (100, 30)
#> + A item.uk_code X (110, 10)
#> + A item.uk_code X,GAP (100, 11)
