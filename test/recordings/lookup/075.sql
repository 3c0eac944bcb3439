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
INSERT INTO item VALUES (10,190,15,0,'n0'),(20,NULL,15,1,'n1'),(30,180,15,3,'n2'),(40,100,NULL,2,'n3'),(50,210,25,3,'n4'),(60,150,30,1,'n5'),(70,160,10,1,'n6'),(80,140,30,0,'n7'),(90,120,20,2,'n8'),(100,200,10,0,'n9'),(110,130,30,4,'n10'),(120,170,30,1,'n11');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
SELECT qty FROM item WHERE qty = 3 AND qty = 4 FOR SHARE;
#> plan (Impossible WHERE)
