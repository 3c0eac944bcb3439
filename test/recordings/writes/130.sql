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
INSERT INTO item VALUES (10,NULL,10,0,'n0'),(20,100,20,3,'n1'),(30,170,10,0,'n2'),(40,120,10,2,'n3'),(50,140,20,1,'n4'),(60,160,20,4,'n5'),(70,150,20,3,'n6'),(80,110,5,2,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO item VALUES (43,108,20,1,'new') ON DUPLICATE KEY UPDATE qty = qty + 1;
#> + A item IX
