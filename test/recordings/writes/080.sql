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
INSERT INTO item VALUES (10,120,5,3,'n0'),(20,140,5,0,'n1'),(30,100,5,0,'n2'),(40,130,10,2,'n3'),(50,110,10,4,'n4');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT IGNORE INTO item VALUES (31,119,5,3,'new');
#> + A item IX
DELETE FROM item WHERE shelf = 10;
#> plan item range idx_shelf (Using where)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 40)
#> + A item.idx_shelf X,REC_NOT_GAP (10, 50)
