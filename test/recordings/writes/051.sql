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
INSERT INTO item VALUES (10,210,10,4,'n0'),(20,160,15,4,'n1'),(30,150,20,2,'n2'),(40,NULL,25,1,'n3'),(50,180,25,0,'n4'),(60,NULL,20,4,'n5'),(70,140,15,2,'n6'),(80,110,5,4,'n7'),(90,100,20,4,'n8'),(100,200,5,1,'n9'),(110,190,15,3,'n10'),(120,120,25,1,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE id = 110;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (110)
INSERT INTO item VALUES (111,190,5,0,'again');
#> + A item.uk_code S,GAP (190, 110)
#> + A item.uk_code S,GAP (190, 111)
#> + A item.uk_code S,GAP (200, 100)
#> + A item.uk_code X,REC_NOT_GAP (190, 110)
