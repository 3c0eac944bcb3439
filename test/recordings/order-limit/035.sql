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
INSERT INTO item VALUES (10,180,30,1,'n0'),(20,NULL,10,0,'n1'),(30,140,15,3,'n2'),(40,130,15,3,'n3'),(50,170,5,1,'n4'),(60,NULL,20,3,'n5'),(70,210,15,2,'n6'),(80,200,10,1,'n7'),(90,120,10,1,'n8'),(100,110,10,2,'n9'),(110,160,30,3,'n10'),(120,NULL,10,1,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE id BETWEEN 19 AND 50 LIMIT 1;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (20)
