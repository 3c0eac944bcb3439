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
INSERT INTO item VALUES (10,140,10,1,'n0'),(20,150,5,2,'n1'),(30,110,20,2,'n2'),(40,100,15,4,'n3'),(50,160,15,2,'n4'),(60,130,20,2,'n5'),(70,120,15,0,'n6'),(80,170,20,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE code = 170;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (80)
#> + A item.uk_code X,REC_NOT_GAP (170, 80)
