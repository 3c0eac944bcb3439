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
INSERT INTO item VALUES (10,100,15,3,'n0'),(20,140,25,3,'n1'),(30,110,5,0,'n2'),(40,200,25,1,'n3'),(50,130,15,0,'n4'),(60,150,15,0,'n5'),(70,160,5,2,'n6'),(80,210,5,3,'n7'),(90,190,5,4,'n8'),(100,120,5,3,'n9'),(110,170,NULL,1,'n10'),(120,180,25,1,'n11');

-- session A
BEGIN;
SELECT * FROM item FORCE INDEX (idx_shelf) WHERE shelf <= 3 FOR UPDATE;
#> plan item range idx_shelf (Using index condition)
#> + A item IX
#> + A item.idx_shelf X (5, 30)
