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
INSERT INTO item VALUES (10,110,20,1,'n0'),(20,130,5,1,'n1'),(30,170,10,3,'n2'),(40,150,10,2,'n3'),(50,100,15,4,'n4'),(60,140,20,1,'n5'),(70,120,20,4,'n6'),(80,160,10,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE code > 130 AND code <= 9000 AND qty = 1;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.uk_code X,REC_NOT_GAP (140, 60)
