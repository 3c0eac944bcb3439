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
INSERT INTO item VALUES (10,120,20,1,'n0'),(20,100,15,3,'n1'),(30,110,20,3,'n2'),(40,150,15,4,'n3'),(50,160,10,0,'n4'),(60,170,10,4,'n5'),(70,140,15,3,'n6'),(80,130,20,1,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE id = 40;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (40)
