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
INSERT INTO item VALUES (10,190,20,3,'n0'),(20,130,20,4,'n1'),(30,120,15,0,'n2'),(40,160,10,2,'n3'),(50,NULL,25,1,'n4'),(60,110,20,0,'n5'),(70,200,NULL,3,'n6'),(80,180,5,0,'n7'),(90,210,30,3,'n8'),(100,100,10,4,'n9'),(110,170,25,2,'n10'),(120,150,10,4,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE id > 100;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (110)
#> + A item.PRIMARY X (120)
#> + A item.PRIMARY X (supremum pseudo-record)
