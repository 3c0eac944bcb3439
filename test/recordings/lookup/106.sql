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
INSERT INTO item VALUES (10,160,5,0,'n0'),(20,140,30,0,'n1'),(30,150,10,2,'n2'),(40,130,30,1,'n3'),(50,100,NULL,0,'n4'),(60,170,15,0,'n5'),(70,110,10,3,'n6'),(80,180,5,0,'n7'),(90,190,20,4,'n8'),(100,120,5,3,'n9'),(110,210,5,1,'n10'),(120,NULL,20,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM item WHERE code = 178 AND qty < 2 FOR SHARE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.uk_code S,GAP (180, 80)
