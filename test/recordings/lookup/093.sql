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
INSERT INTO item VALUES (10,150,20,2,'n0'),(20,140,25,1,'n1'),(30,100,25,2,'n2'),(40,130,25,2,'n3'),(50,210,15,4,'n4'),(60,NULL,30,2,'n5'),(70,120,5,1,'n6'),(80,170,20,2,'n7'),(90,200,5,3,'n8'),(100,160,20,0,'n9'),(110,190,15,4,'n10'),(120,110,5,4,'n11');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 192 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
#> + A item.uk_code X,GAP (200, 90)
