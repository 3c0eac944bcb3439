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
INSERT INTO item VALUES (10,160,15,4,'n0'),(20,120,15,4,'n1'),(30,NULL,5,1,'n2'),(40,130,15,0,'n3'),(50,110,5,3,'n4'),(60,150,20,4,'n5'),(70,170,5,1,'n6'),(80,140,15,0,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE id = 30;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (30)
INSERT INTO item VALUES (30,NULL,5,0,'again');
