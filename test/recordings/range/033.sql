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
INSERT INTO item VALUES (10,150,10,2,'n0'),(20,140,5,0,'n1'),(30,110,20,1,'n2'),(40,130,15,0,'n3'),(50,100,10,2,'n4'),(60,120,20,3,'n5'),(70,160,10,4,'n6'),(80,NULL,10,4,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM item WHERE id IN (70, 10, 40, 12) AND qty > 4;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,GAP (20)
#> + A item.PRIMARY X,REC_NOT_GAP (10)
#> + A item.PRIMARY X,REC_NOT_GAP (40)
#> + A item.PRIMARY X,REC_NOT_GAP (70)
