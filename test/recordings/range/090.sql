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
INSERT INTO item VALUES (10,150,10,4,'n0'),(20,110,25,1,'n1'),(30,100,15,0,'n2'),(40,160,25,4,'n3'),(50,170,NULL,4,'n4'),(60,120,15,0,'n5'),(70,210,30,4,'n6'),(80,200,5,2,'n7'),(90,180,5,4,'n8'),(100,130,20,0,'n9'),(110,190,5,0,'n10'),(120,140,15,0,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item SET qty = qty + 1 WHERE id < 10 AND qty = 0;
#> plan item range PRIMARY (Using where)
#> + A item IX
