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
INSERT INTO item VALUES (10,140,5,0,'n0'),(20,170,15,4,'n1'),(30,160,25,0,'n2'),(40,110,30,1,'n3'),(50,180,20,3,'n4'),(60,200,10,2,'n5'),(70,130,10,3,'n6'),(80,150,20,4,'n7'),(90,210,20,1,'n8'),(100,NULL,30,4,'n9'),(110,120,20,3,'n10'),(120,100,20,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE id = 59;
#> plan item range PRIMARY (Using where)
#> + A item IX
