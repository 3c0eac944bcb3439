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
INSERT INTO item VALUES (10,140,NULL,4,'n0'),(20,160,15,0,'n1'),(30,170,20,0,'n2'),(40,100,10,0,'n3'),(50,120,15,0,'n4'),(60,150,5,1,'n5'),(70,130,15,2,'n6'),(80,110,20,1,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE qty <= 1 ORDER BY id DESC LIMIT 1 FOR UPDATE;
#> plan item index PRIMARY (Using where; Backward index scan)
#> row ["80","110","20","1","n7"]
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
