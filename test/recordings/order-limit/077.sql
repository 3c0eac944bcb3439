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
INSERT INTO item VALUES (10,140,10,1,'n0'),(20,160,20,0,'n1'),(30,170,5,2,'n2'),(40,120,5,4,'n3'),(50,100,15,4,'n4'),(60,110,20,3,'n5'),(70,130,20,2,'n6'),(80,150,20,4,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE id = 30 LIMIT 3;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
