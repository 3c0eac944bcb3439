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
INSERT INTO item VALUES (10,140,15,0,'n0'),(20,110,30,3,'n1'),(30,190,15,3,'n2'),(40,200,20,4,'n3'),(50,100,30,2,'n4'),(60,130,25,3,'n5'),(70,170,10,3,'n6'),(80,120,5,3,'n7'),(90,210,15,4,'n8'),(100,180,10,0,'n9'),(110,150,20,4,'n10'),(120,160,25,4,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE id >= 9000;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
