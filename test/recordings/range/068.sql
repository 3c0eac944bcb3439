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
INSERT INTO item VALUES (10,200,5,1,'n0'),(20,110,25,2,'n1'),(30,130,NULL,3,'n2'),(40,140,30,2,'n3'),(50,190,10,3,'n4'),(60,120,10,3,'n5'),(70,170,10,4,'n6'),(80,100,25,4,'n7'),(90,160,5,4,'n8'),(100,180,5,0,'n9'),(110,210,5,4,'n10'),(120,150,15,1,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE (id = 32 OR id > 9000) AND qty = 4;
#> plan item range PRIMARY (Using where)
#> + A item IX
#> + A item.PRIMARY X (supremum pseudo-record)
#> + A item.PRIMARY X,GAP (40)
