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
INSERT INTO item VALUES (10,120,20,3,'n0'),(20,110,NULL,4,'n1'),(30,100,5,2,'n2'),(40,140,25,0,'n3'),(50,180,30,4,'n4'),(60,170,30,1,'n5'),(70,190,30,4,'n6'),(80,130,5,0,'n7'),(90,210,15,1,'n8'),(100,200,5,3,'n9'),(110,150,5,0,'n10'),(120,160,5,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM item WHERE id = 111 ORDER BY id DESC;
#> plan item range PRIMARY (Using where)
#> + A item IX
