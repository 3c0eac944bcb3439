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
INSERT INTO item VALUES (10,110,10,1,'n0'),(20,120,5,0,'n1'),(30,130,5,2,'n2'),(40,140,10,4,'n3'),(50,100,5,1,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE id = 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
UPDATE item SET code = 113 WHERE id = 10;
#> plan item range PRIMARY (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
