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
INSERT INTO item VALUES (10,160,15,0,'n0'),(20,100,15,0,'n1'),(30,140,5,0,'n2'),(40,150,15,1,'n3'),(50,120,5,4,'n4'),(60,170,5,1,'n5'),(70,130,20,1,'n6'),(80,110,NULL,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE qty <= 0 ORDER BY id LIMIT 1;
#> plan item index PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (10)
