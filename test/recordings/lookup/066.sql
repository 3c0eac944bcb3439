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
INSERT INTO item VALUES (10,120,25,2,'n0'),(20,140,30,3,'n1'),(30,NULL,20,1,'n2'),(40,100,10,4,'n3'),(50,160,10,1,'n4'),(60,170,30,4,'n5'),(70,150,25,1,'n6'),(80,130,NULL,3,'n7'),(90,NULL,5,3,'n8'),(100,110,30,1,'n9'),(110,180,25,0,'n10'),(120,200,5,2,'n11');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 178 FOR SHARE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.uk_code S,GAP (180, 110)
