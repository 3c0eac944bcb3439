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
INSERT INTO item VALUES (10,170,NULL,4,'n0'),(20,160,5,2,'n1'),(30,120,10,3,'n2'),(40,150,15,4,'n3'),(50,110,20,3,'n4'),(60,100,10,3,'n5'),(70,140,15,2,'n6'),(80,130,20,1,'n7');

-- session A
BEGIN;
DELETE FROM item WHERE code BETWEEN 110 AND 110;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (50)
#> + A item.uk_code X,REC_NOT_GAP (110, 50)
