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
INSERT INTO item VALUES (10,130,20,4,'n0'),(20,140,30,2,'n1'),(30,150,20,1,'n2'),(40,NULL,30,4,'n3'),(50,190,30,2,'n4'),(60,210,5,2,'n5'),(70,110,10,1,'n6'),(80,160,5,4,'n7'),(90,120,15,0,'n8'),(100,170,5,3,'n9'),(110,100,5,0,'n10'),(120,200,20,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SAVEPOINT s;
INSERT INTO item VALUES (112,NULL,30,4,'new'),(0,102,5,0,'new');
#> + A item IX
SELECT * FROM item WHERE id = 113 FOR UPDATE;
#> plan (no matching row in const table)
ROLLBACK TO SAVEPOINT s;
#> - A item IX
