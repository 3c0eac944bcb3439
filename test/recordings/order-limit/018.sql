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
INSERT INTO item VALUES (10,130,10,1,'n0'),(20,170,15,4,'n1'),(30,140,15,0,'n2'),(40,100,10,2,'n3'),(50,150,10,2,'n4'),(60,120,15,4,'n5'),(70,110,20,0,'n6'),(80,160,5,2,'n7');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 148 ORDER BY code LIMIT 2 FOR SHARE;
#> plan (no matching row in const table)
#> + A item IS
#> + A item.uk_code S,GAP (150, 50)
