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
INSERT INTO item VALUES (10,170,5,0,'n0'),(20,160,15,0,'n1'),(30,140,30,4,'n2'),(40,100,30,3,'n3'),(50,190,5,1,'n4'),(60,150,NULL,3,'n5'),(70,110,10,2,'n6'),(80,180,30,2,'n7'),(90,200,5,3,'n8'),(100,120,30,1,'n9'),(110,210,30,1,'n10'),(120,130,15,4,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE qty > 4 ORDER BY id LOCK IN SHARE MODE;
#> plan item index PRIMARY (Using where)
#> + A item IS
