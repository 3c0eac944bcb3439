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
INSERT INTO item VALUES (10,120,5,0,'n0'),(20,140,20,1,'n1'),(30,150,10,3,'n2'),(40,110,15,3,'n3'),(50,170,20,4,'n4'),(60,100,10,0,'n5'),(70,130,5,4,'n6'),(80,160,15,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM item WHERE code < 130 AND qty > 4;
#> plan item range uk_code (Using where)
#> + A item IX
