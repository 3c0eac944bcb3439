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
INSERT INTO item VALUES (10,170,5,2,'n0'),(20,NULL,5,2,'n1'),(30,140,15,2,'n2'),(40,120,20,1,'n3'),(50,150,20,3,'n4'),(60,130,20,0,'n5'),(70,160,5,0,'n6'),(80,110,10,4,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE id = 20;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
