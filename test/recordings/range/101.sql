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
INSERT INTO item VALUES (10,170,10,3,'n0'),(20,NULL,5,3,'n1'),(30,100,5,1,'n2'),(40,150,15,0,'n3'),(50,110,5,4,'n4'),(60,160,15,2,'n5'),(70,140,10,2,'n6'),(80,120,10,1,'n7');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE item FORCE INDEX (idx_shelf) SET qty = qty + 1 WHERE shelf IS NULL AND qty < 2;
#> plan item range idx_shelf (Using where)
#> + A item IX
