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
INSERT INTO item VALUES (10,170,15,0,'n0'),(20,110,10,0,'n1'),(30,160,20,3,'n2'),(40,100,5,3,'n3'),(50,150,20,3,'n4'),(60,NULL,5,1,'n5'),(70,130,20,4,'n6'),(80,140,5,0,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT * FROM item WHERE code > 9000 ORDER BY id DESC LIMIT 3 FOR UPDATE;
#> plan item range uk_code (Using index condition; Using filesort)
#> + A item IX
