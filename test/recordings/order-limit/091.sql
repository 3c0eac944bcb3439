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
INSERT INTO item VALUES (10,200,20,3,'n0'),(20,130,10,4,'n1'),(30,120,30,4,'n2'),(40,210,10,2,'n3'),(50,150,NULL,1,'n4'),(60,140,30,1,'n5'),(70,160,20,2,'n6'),(80,190,20,4,'n7'),(90,180,20,4,'n8'),(100,NULL,30,4,'n9'),(110,NULL,5,2,'n10'),(120,100,20,3,'n11');

-- session A
BEGIN;
SELECT * FROM item WHERE code = 121 ORDER BY id DESC LIMIT 3 FOR UPDATE;
#> plan (no matching row in const table)
#> + A item IX
#> + A item.uk_code X,GAP (130, 20)
