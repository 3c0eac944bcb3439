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
INSERT INTO item VALUES (10,210,15,3,'n0'),(20,100,20,0,'n1'),(30,110,20,4,'n2'),(40,150,25,0,'n3'),(50,170,5,4,'n4'),(60,120,20,3,'n5'),(70,190,5,2,'n6'),(80,160,10,1,'n7'),(90,NULL,5,2,'n8'),(100,200,25,4,'n9'),(110,130,NULL,3,'n10'),(120,140,15,1,'n11');

-- session A
BEGIN;
INSERT INTO item VALUES (38,150,5,2,'new'),(10,100,18,4,'new');
#> error 1062
#> + A item IX
#> + A item.PRIMARY X,GAP (40)
#> + A item.uk_code S (150, 40)
