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
INSERT INTO item VALUES (10,150,15,4,'n0'),(20,170,30,4,'n1'),(30,210,30,1,'n2'),(40,130,5,1,'n3'),(50,190,20,4,'n4'),(60,160,5,0,'n5'),(70,140,25,0,'n6'),(80,100,30,0,'n7'),(90,110,20,2,'n8'),(100,120,30,4,'n9'),(110,180,30,4,'n10'),(120,200,20,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item (code, shelf) VALUES (120,5);
#> error 1062
#> + A item IX
#> + A item.uk_code S (120, 100)
