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
INSERT INTO item VALUES (10,100,25,2,'n0'),(20,170,20,3,'n1'),(30,200,20,1,'n2'),(40,160,20,0,'n3'),(50,150,5,2,'n4'),(60,120,5,3,'n5'),(70,NULL,20,3,'n6'),(80,140,15,3,'n7'),(90,210,NULL,3,'n8'),(100,130,25,4,'n9'),(110,110,20,4,'n10'),(120,180,15,2,'n11');

-- session A
BEGIN;
DELETE FROM item WHERE shelf = 27 AND qty < 1;
#> plan item range idx_shelf (Using where)
#> + A item IX
#> + A item.idx_shelf X (supremum pseudo-record)
