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
INSERT INTO item VALUES (10,130,20,0,'n0'),(20,NULL,15,2,'n1'),(30,120,20,3,'n2'),(40,160,20,0,'n3'),(50,110,15,1,'n4'),(60,100,10,4,'n5'),(70,140,10,4,'n6'),(80,150,20,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM item WHERE id > 9000 FOR SHARE;
#> plan item range PRIMARY (Using where)
#> + A item IS
