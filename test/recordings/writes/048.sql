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
INSERT INTO item VALUES (10,160,NULL,4,'n0'),(20,190,25,2,'n1'),(30,100,NULL,1,'n2'),(40,180,15,1,'n3'),(50,120,10,4,'n4'),(60,210,15,4,'n5'),(70,130,30,4,'n6'),(80,110,20,2,'n7'),(90,150,5,3,'n8'),(100,170,20,0,'n9'),(110,200,5,4,'n10'),(120,140,5,0,'n11');

-- session A
BEGIN;
INSERT INTO item VALUES (9000,0,3,2,'new');
#> + A item IX
