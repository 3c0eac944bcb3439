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
INSERT INTO item VALUES (10,120,15,1,'n0'),(20,170,10,4,'n1'),(30,150,10,3,'n2'),(40,180,5,2,'n3'),(50,110,25,2,'n4'),(60,130,20,1,'n5'),(70,200,15,1,'n6'),(80,NULL,5,1,'n7'),(90,190,10,1,'n8'),(100,210,10,2,'n9'),(110,160,5,3,'n10'),(120,140,10,4,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE id = 60;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (60)
INSERT INTO item VALUES (61,130,5,0,'again');
#> + A item.uk_code S,GAP (130, 60)
#> + A item.uk_code S,GAP (130, 61)
#> + A item.uk_code S,GAP (140, 120)
#> + A item.uk_code X,REC_NOT_GAP (130, 60)
