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
INSERT INTO item VALUES (10,140,25,0,'n0'),(20,190,30,4,'n1'),(30,210,5,1,'n2'),(40,150,5,1,'n3'),(50,160,30,2,'n4'),(60,200,25,3,'n5'),(70,170,5,1,'n6'),(80,100,15,4,'n7'),(90,120,10,2,'n8'),(100,180,15,4,'n9'),(110,110,20,2,'n10'),(120,130,5,0,'n11');

-- session A
BEGIN;
INSERT INTO item VALUES (93,111,30,0,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
