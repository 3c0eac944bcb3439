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
INSERT INTO item VALUES (10,NULL,10,1,'n0'),(20,150,20,1,'n1'),(30,200,5,4,'n2'),(40,140,30,3,'n3'),(50,100,20,3,'n4'),(60,210,15,1,'n5'),(70,180,20,1,'n6'),(80,110,30,4,'n7'),(90,NULL,NULL,1,'n8'),(100,120,30,3,'n9'),(110,160,25,0,'n10'),(120,130,20,4,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE qty BETWEEN 0 AND 2 ORDER BY id LIMIT 1;
#> plan item index PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (10)
