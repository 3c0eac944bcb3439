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
INSERT INTO item VALUES (10,190,20,4,'n0'),(20,110,30,2,'n1'),(30,210,20,0,'n2'),(40,NULL,10,4,'n3'),(50,170,25,0,'n4'),(60,150,25,2,'n5'),(70,140,15,1,'n6'),(80,100,10,2,'n7'),(90,NULL,25,4,'n8'),(100,160,5,3,'n9'),(110,NULL,25,2,'n10'),(120,180,10,3,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE id > 100 AND qty < 2;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (110)
#> + A item.PRIMARY X (120)
#> + A item.PRIMARY X (supremum pseudo-record)
