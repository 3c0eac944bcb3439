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
INSERT INTO item VALUES (10,210,25,3,'n0'),(20,110,20,4,'n1'),(30,100,5,0,'n2'),(40,150,25,3,'n3'),(50,200,10,1,'n4'),(60,190,NULL,0,'n5'),(70,NULL,5,0,'n6'),(80,120,30,0,'n7'),(90,130,20,4,'n8'),(100,180,30,2,'n9'),(110,140,20,4,'n10'),(120,170,30,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (92,111,33,3,'new');
#> + A item IX
DELETE FROM item WHERE id = 102;
#> plan item range PRIMARY (Using where)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
