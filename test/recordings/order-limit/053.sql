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
INSERT INTO item VALUES (10,180,25,3,'n0'),(20,210,5,3,'n1'),(30,110,30,2,'n2'),(40,150,5,3,'n3'),(50,120,30,0,'n4'),(60,160,5,2,'n5'),(70,190,5,4,'n6'),(80,140,25,4,'n7'),(90,170,15,2,'n8'),(100,200,15,4,'n9'),(110,130,5,2,'n10'),(120,100,25,3,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE code = 210 ORDER BY id LIMIT 3;
#> plan item range uk_code (Using where)
#> + A item IX
#> + A item.PRIMARY X,REC_NOT_GAP (20)
#> + A item.uk_code X,REC_NOT_GAP (210, 20)
