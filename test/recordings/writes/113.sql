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
INSERT INTO item VALUES (10,180,20,0,'n0'),(20,210,15,0,'n1'),(30,170,30,1,'n2'),(40,200,30,3,'n3'),(50,100,20,4,'n4'),(60,140,15,3,'n5'),(70,120,10,1,'n6'),(80,150,10,2,'n7'),(90,110,30,0,'n8'),(100,130,5,1,'n9'),(110,190,30,1,'n10'),(120,160,10,0,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE code = 140;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
#> + A item.uk_code X,REC_NOT_GAP (140, 60)
INSERT INTO item (code, shelf) VALUES (148,15);
