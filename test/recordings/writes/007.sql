#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,NULL,30,1,'n0'),(20,120,20,1,'n1'),(30,130,15,2,'n2'),(40,200,NULL,3,'n3'),(50,170,20,0,'n4'),(60,160,10,3,'n5'),(70,210,30,2,'n6'),(80,100,25,2,'n7'),(90,150,NULL,2,'n8'),(100,180,20,0,'n9'),(110,140,NULL,4,'n10'),(120,110,25,0,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE id = 100;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (100)
INSERT INTO item VALUES (101,180,5,0,'again');
#> + A item.uk_code S,GAP (180, 100)
#> + A item.uk_code S,GAP (180, 101)
#> + A item.uk_code S,GAP (200, 40)
#> + A item.uk_code X,REC_NOT_GAP (180, 100)
