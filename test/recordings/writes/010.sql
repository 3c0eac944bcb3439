#> Recorded on MySQL 9.7.4
CREATE TABLE item (
  id INT NOT NULL AUTO_INCREMENT,
  code INT,
  shelf INT,
  qty INT NOT NULL DEFAULT 0,
  note VARCHAR(20),
  PRIMARY KEY (id),
  UNIQUE KEY uk_code (code),
  KEY idx_shelf (shelf)
);
INSERT INTO item VALUES (10,170,5,3,'n0'),(20,210,5,3,'n1'),(30,190,30,0,'n2'),(40,100,5,3,'n3'),(50,120,30,0,'n4'),(60,180,20,0,'n5'),(70,140,30,2,'n6'),(80,110,15,4,'n7'),(90,200,30,2,'n8'),(100,150,30,2,'n9'),(110,160,NULL,3,'n10'),(120,130,30,1,'n11');

-- session A
BEGIN;
INSERT INTO item VALUES (0,199,5,3,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
INSERT INTO item (code, shelf) VALUES (99,20);
