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
INSERT INTO item VALUES (10,150,15,3,'n0'),(20,210,30,4,'n1'),(30,110,15,2,'n2'),(40,200,20,2,'n3'),(50,140,NULL,3,'n4'),(60,120,30,2,'n5'),(70,190,15,4,'n6'),(80,180,30,3,'n7'),(90,170,20,0,'n8'),(100,160,5,4,'n9'),(110,100,10,4,'n10'),(120,130,30,2,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE id >= 100 AND qty < 0 ORDER BY id FOR UPDATE;
#> plan item range PRIMARY (Using where)
#> + A item IX
